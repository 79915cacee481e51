import re
import subprocess
import sys
from pathlib import Path

import pytest

from rodcat.calculators.framework.registry import COMMANDS, calculator_named, calculator_names

ROOT = Path(__file__).resolve().parents[1]
# Words that no Spanish sentence has.
ENGLISH = re.compile(r"(?<![-\w'])(the|and|with|from|of|is|for|bearing|clearance|load|grease|seal)(?![-\w'])")
LINES = [
    *["6202ZZC3P4", "LM11949", "25BC02JPP3", "180205", "6205-2RS1/QXW", "6299", "show UCP205", "search LLU"],
    *["xref 7036BDB", "compare 6205/C3 6205CM", "search 24,9x52,1x15", "stock add 6205ZZ", "stock find 6205"],
    *(
        f"{'' if name in COMMANDS else 'calc'} {name} {example}"
        for name in calculator_names()
        for example in calculator_named(name).examples
    ),
]


def test_every_marked_text_is_translated_and_compiled():
    script = [sys.executable, ROOT / ".ci" / "messages.py", "--check"]
    done = subprocess.run(script, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stdout[:3000] + done.stderr


def test_no_unmarked_english_is_printed(cli, tmp_path):
    english = {}
    for line in LINES:
        shown = cli(f"--lang es {line} --db", tmp_path / "catalog.sqlite").out.partition("Fuentes:")[0]
        if found := ENGLISH.findall(re.sub(r"'[^']*'|«[^»]*»", "", shown)):
            english[line] = found
    assert english == {}


def test_scripts_see_the_same_names_and_values(cli):
    (english,), (spanish,) = (
        cli(f"decode 6205-2RS1/C3 --json --lang {code}").records for code in ("en", "es")
    )
    assert english["parts"] != spanish["parts"]
    assert {**english, "parts": None} == {**spanish, "parts": None}


@pytest.mark.parametrize(
    ("locale", "word"), [("es_MX.UTF-8", "Agujero"), ("en_GB.UTF-8", "Bore"), ("C", "Bore")]
)
def test_the_locale_chooses_the_language(cli, monkeypatch, locale, word):
    for variable in ("RODCAT_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setenv("LANG", locale)
    assert f"{word} 25 mm" in cli("6205").out.replace(" de 25", " 25")
