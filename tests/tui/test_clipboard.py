import os

import pytest

from rodcat.tui.clipboard import copy_with_tools, save_text


@pytest.mark.skipif(os.name == "nt", reason="the stand-in for tmux is a shell script")
def test_inside_tmux_the_text_also_goes_to_its_buffer(tmp_path, monkeypatch):
    tool = tmp_path / "tmux"
    tool.write_text(f'#!/bin/sh\n{{ echo "$@"; cat; }} > "{tmp_path}/got"\n')
    tool.chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("TMUX", str(tmp_path / "socket"))
    copy_with_tools("6205 µ; $(x)")
    assert (tmp_path / "got").read_text(encoding="utf-8") == "load-buffer -w -\n6205 µ; $(x)"


def test_a_name_cannot_lead_out_of_the_folder(tmp_path):
    assert save_text("../../62/22 overview", "text") == tmp_path / "62-22-overview.txt"
