"""The screen's own sheets: the welcome, the help and messages."""

from rodcat.language import _
from rodcat.sheets.model import Facts, Note, Sheet, Span, Text
from rodcat.tui.keys import COMMANDS, TABS, keys_file
from rodcat.tui.state.shared import SharedState


def message_sheet(message: object, role: str = "warning") -> Sheet:
    return Sheet(Span(str(message), role))


def waiting_sheet() -> Sheet:
    return message_sheet(_("Working…"), "dim")


def welcome_sheet(state: SharedState) -> Sheet:
    if state.demo:
        return _demo_sheet(state)
    hint = _("↑ and ↓ choose among the hits, and each tab's key is under its name. {key} lists every key.")
    title = _("Type or scan what is on the ring, the box or the caliper")
    return Sheet(title, (_examples(), Note(Span(hint.format(key=state.key("help")), "dim"))))


def _demo_sheet(state: SharedState) -> Sheet:
    # The other screens' tabs take the keys of the bearing's, in order.
    tab_keys = [state.key(name) for name in TABS]
    stock, machines = state.key("stock"), state.key("machines")
    steps = (
        ("6205LLUC3", _("Type it: what it is, what is on the shelf, and where it is fitted")),
        (
            "M-204",
            _("A motor's tag. ↓ chooses a bearing, and {key} has its speed").format(key=state.key("lube")),
        ),
        (f"{stock} {tab_keys[2]}", _("What is held twice")),
        (f"{machines} {tab_keys[2]}", _("Which machines would stand still")),
        (f"{machines} {tab_keys[3]}", _("The greasing round")),
        (f"{machines} {tab_keys[4]}", _("What to order")),
    )
    back = _("Esc comes back here, and {key} quits. Nothing is kept.").format(key=state.key("quit"))
    blocks = (Facts(tuple((Span(keys, "key"), use) for keys, use in steps)), Note(Span(back, "dim")))
    return Sheet(_("A made-up plant and its store"), blocks)


def help_sheet(state: SharedState) -> Sheet:
    moving = (
        ("↑ ↓", _("Choose among the hits, or move through a form")),
        (_("Enter"), _("Remember the look-up, and select the text for the next one")),
        (_("Tab"), _("Go into the tab's form or list, and on through it")),
        (_("Esc"), _("Go back; in the search box, empty it")),
        (_("PgUp PgDn"), _("Scroll the sheet")),
    )
    commands = tuple(
        (Span(state.key(name), "key"), _(command.label), Span(_(command.summary), "dim"))
        for name, command in COMMANDS.items()
    )
    remapping = _('To change a key, write a line such as copy = "ctrl+y" in {path}. The names are: {names}.')
    blocks = (
        Facts(tuple((Span(key, "key"), use) for key, use in moving), _("Moving about")),
        Facts(commands, _("Commands")),
        _examples()._replace(title=_("What the box takes")),
        Note(remapping.format(path=keys_file(), names=", ".join(COMMANDS)), _("Your own keys")),
    )
    return Sheet("", blocks)


def _examples() -> Facts:
    rows: tuple[tuple[str, Text], ...] = (
        ("6205-2RS1/C3", _("A number, in any maker's spelling")),
        ("62?5", _("A worn number")),
        ("25x52x15", _("Bore, outside diameter and width")),
        (_("sealed 25 bore"), _("Words")),
        ("LLU", _("A code on its own")),
        ("M-204", _("A machine's tag, once a register is imported")),
        (_("A pasted column"), _("Every line is decoded")),
    )
    return Facts(tuple((Span(example, "series"), meaning) for example, meaning in rows))
