"""Piped output on a system whose code page lacks our signs, as Windows's do."""

import io
import sys

import pytest

from rodcat.cli.encoding import prepare_streams

TEXT = "✓ κ ≤ 4, 10⁻⁶ Склад"


def piped(monkeypatch, code_page):
    streams = [io.TextIOWrapper(io.BytesIO(), encoding=code_page) for _ in range(2)]
    monkeypatch.setattr(sys, "stdout", streams[0])
    monkeypatch.setattr(sys, "stderr", streams[1])
    prepare_streams()
    for stream in streams:
        print(TEXT, end="", file=stream, flush=True)
    return {stream.buffer.getvalue() for stream in streams}


def test_a_pipe_gets_utf8(monkeypatch):
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    assert piped(monkeypatch, "cp1252") == {TEXT.encode()}


@pytest.mark.parametrize(
    ("code_page", "last_word"), [("cp1251", "Склад"), ("cp1252", r"\u0421\u043a\u043b\u0430\u0434")]
)
def test_a_chosen_code_page_gets_the_signs_spelled_out(monkeypatch, code_page, last_word):
    monkeypatch.setenv("PYTHONIOENCODING", code_page)
    assert piped(monkeypatch, code_page) == {f"OK kappa <= 4, 10^-6 {last_word}".encode(code_page)}
