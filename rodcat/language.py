"""The language of everything shown to people, through gettext."""

import os
from typing import TYPE_CHECKING

from rodcat.errors import InputError

if TYPE_CHECKING:
    from gettext import NullTranslations

LANGUAGES = ("en", "es")
LOCALE_FOLDER = os.path.join(os.path.dirname(__file__), "locale")

_language = "en"
_translations: "NullTranslations | None" = None


def _(message: str) -> str:
    """Return the message in the current language."""
    return _translations.gettext(message) if _translations and message else message


def N_(message: str) -> str:
    """Mark a message for translation where it is declared; ``_`` translates it where it is shown."""
    return message


def ngettext(singular: str, plural: str, count: int) -> str:
    if _translations:
        return _translations.ngettext(singular, plural, count)
    return singular if count == 1 else plural


def current_language() -> str:
    return _language


def set_language(language: str) -> None:
    """Switch to ``en`` or ``es``; a locale name such as ``es_MX.UTF-8`` will do."""
    global _language, _translations
    code = language[:2].lower()
    if code not in LANGUAGES or language[2:3].isalpha():
        raise InputError(_("There is no language '{name}'. Use en or es.").format(name=language))
    _language, _translations = code, None if code == "en" else _load(code)


def locale_language() -> str:
    """Return the language that the environment asks for, or English."""
    for variable in ("RODCAT_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(variable):
            return value[:2].lower() if value[:2].lower() in LANGUAGES else "en"
    if os.name == "nt":  # Windows sets none of those variables
        import locale

        return "es" if (locale.getlocale()[0] or "").lower().startswith(("es", "spanish")) else "en"
    return "en"


def _load(code: str) -> "NullTranslations":
    """Chain the language's catalogues: there is one for each area of the product."""
    import gettext

    chain = gettext.NullTranslations()
    folder = os.path.join(LOCALE_FOLDER, code, "LC_MESSAGES")
    for name in sorted(os.listdir(folder)):
        if name.endswith(".mo"):
            with open(os.path.join(folder, name), "rb") as file:
                chain.add_fallback(gettext.GNUTranslations(file))
    return chain
