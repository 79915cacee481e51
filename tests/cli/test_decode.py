import json
import subprocess
import sys

import pytest

RODCAT = [sys.executable, "-m", "rodcat"]


def piped(data, *options):
    return subprocess.run([*RODCAT, "decode", *options, "-"], input=data, capture_output=True, check=False)


def test_the_card_reads_most_important_first(cli):
    lines = cli("decode 6202ZZC3P4").out.splitlines()
    assert lines[0].split("    ") == ["6202ZZC3P4", "Deep groove ball bearing, single row", "15 × 35 × 11 mm"]
    assert "  C3  Radial clearance above normal: 11 to 25 µm" in lines
    assert "SKF 6202-2Z/P43" in lines[-1]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("7036BDB", "92 mm wide"),
        ("LM11949/10", "0.75 × 1.781 × 0.61 in"),
        ("LM11949", "Its cups: LM11910"),
        ("6205Z", "look at both sides"),
        ("MRC 205SFF", "(unverified)"),
        ("6205-2RS1/QXW", "Not understood: QXW"),
        ("6314C3/7314BDBC3", "Also in the line"),
        ("25BC02JPP3", "Standard number: 6205"),
    ],
)
def test_the_card_says_what_a_clerk_needs(cli, text, shown):
    assert shown in cli("decode", text).out


def test_json_has_the_promised_fields(cli):
    (record,) = cli("decode 6202 zz c3 --json").records
    promised = {"input", "status", "family", "basic", "maker", "d", "D", "B", "features", "parts", "unknown"}
    assert promised | {"ignored", "key", "warnings", "alternatives", "suggestions"} <= record.keys()
    assert (record["input"], record["features"]["clearance"]) == ("6202 zz c3", "C3")
    assert {"text", "start", "end", "meaning", "source"} <= record["parts"][0].keys()


@pytest.mark.parametrize(
    "line", ["6205 --json", "--json 6205", "decode --json 6205", "6205 --json --maker nsk"]
)
def test_a_bare_number_is_decoded(cli, line):
    assert cli(line).records[0]["basic"] == "6205"


@pytest.mark.parametrize(
    ("line", "status", "said"),
    [
        ("decode 6299", 1, "Did you mean 6209"),
        ("decode", 2, "rodcat decode --help"),
        ("decode 6205 --maker acme", 2, "no maker 'acme'"),
        ("decode 6205 --colour", 2, "--colour"),
        ("decode " + "9" * 501, 2, "500 characters"),
        ("serch 6205", 2, "search"),
        ("--lang fr 6205", 2, "en or es"),
        ("6205 --db", 2, "--db needs a value"),
        ("", 2, "needs a terminal"),
    ],
)
def test_exit_status_and_message(cli, line, status, said):
    outcome = cli(line)
    assert outcome.status == status
    assert said in outcome.out + outcome.err


def test_escape_sequences_are_not_echoed(cli):
    assert "\x1b" not in cli("decode", "\x1b[31mhello").out + cli("decode", "6205 \x1b]0;x\x07").out


def test_show_adds_ratings_with_their_range_and_sources(cli):
    assert "14 to 17.5 at 10 makers" in cli("show 6205").out
    assert cli("show 6205 --json").records[0]["rating"]["C_kN"] == 14


def test_a_stream_has_one_answer_a_line_whatever_the_line():
    lines = [b"6205\r", b"", b"x" * 100_000, b"r\xf3tula 22222", b"62\r05\x0c\xe2\x80\xa8", b"608"]
    done = piped(b"\n".join(lines), "--json")
    records = [json.loads(line) for line in done.stdout.splitlines()]
    assert [record["basic"] for record in records] == ["6205", None, None, "22222", None, "608"]
    assert "500 characters" in records[2]["warnings"][0]
    assert (records[3]["input"], done.returncode, done.stderr) == ("rótula 22222", 0, b"")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_stream_may_start_with_a_byte_order_mark(encoding):
    rows = piped("6205\r\nNU208\r\n".encode(encoding)).stdout.decode().splitlines()
    assert [row.split("\t")[:3] for row in rows] == [["6205", "ok", "6205"], ["NU208", "ok", "NU208"]]


def test_each_answer_comes_before_the_next_line_is_read():
    with subprocess.Popen(
        [*RODCAT, "decode", "--json", "-"], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as child:
        child.stdin.write(b"6205\n")
        child.stdin.flush()
        assert json.loads(child.stdout.readline())["basic"] == "6205"


@pytest.mark.parametrize(
    ("line", "unwanted"),
    [
        ("decode 6202ZZC3P4", "sqlalchemy textual typer rich rapidfuzz"),
        ("xref 6205DDU", "sqlalchemy textual"),
        ("compare 6205 6205C3", "sqlalchemy textual"),
        ("clearance 6205", "textual alembic"),
    ],
)
def test_a_command_imports_only_what_it_needs(catalog, line, unwanted):
    code = f"import sys, rodcat.cli.main as m; m.run({line.split()}); sys.exit(' '.join(sys.modules))"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)
    assert done.stdout
    assert "lark" in done.stderr.split()
    assert not set(unwanted.split()) & set(done.stderr.split())
