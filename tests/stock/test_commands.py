from rodcat.cli import progress
from rodcat.sheets import stock as sheets
from rodcat.stock import recipes


def test_the_promised_json(stock, saved, store_rows, tmp_path):
    (report,) = stock("import --json", saved(store_rows)).records
    assert [report[name] for name in ("rows", "bearings", "other", "problems")] == [4, 3, 1, 0]
    first = stock("list --json").records[0]
    fields = ("text", "code", "quantity", "location", "basic", "d")
    assert [first[name] for name in fields] == ["RODAMIENTO 6205-2RS1/C3", "00123", 4, "A-01", "6205", 25]
    found = stock("find 6205 2RS --json").records
    assert [(one["verdict"], one["differences"][0]["feature"]) for one in found] == [
        ("check", "clearance")
    ] * 2
    (group,) = stock("duplicates --json").records
    assert (group["key"], [item["code"] for item in group["items"]]) == (first["key"], ["00123", "00124"])
    assert stock("export --json", tmp_path / "out.xlsx").records[0]["rows"] == 4
    assert [(one["name"], one["lines"]) for one in stock("lists --json").records] == [("store", 3)]


def test_a_preview_names_columns_lines_and_problems(stock, saved, store_rows):
    store_rows[1][1], store_rows[2][3] = "6205-2RS1/C3", "lots"
    shown = stock("import --dry-run", saved(store_rows)).out
    lines = [" ".join(line.split()) for line in shown.splitlines()]
    assert {"Quantity Cantidad", "2 6205-2RS1/C3 SKF 6205-2RS1/C3 25 × 52 × 15 mm 00123 4 A-01"} <= set(lines)
    assert "3 6205DDUC3 The quantity 'lots' is not a number." in lines
    assert max(map(len, shown.splitlines())) <= 80
    assert stock("list").status == 1


def test_exit_statuses(stock, saved, store_rows, tmp_path):
    assert [stock(command).status for command in ("find 6205", "duplicates", "lists", "remove x")] == [1] * 4
    assert stock("import", tmp_path / "missing.csv").status == 3
    assert stock("import --column Nothing", saved(store_rows)).status == 2
    assert stock("import", saved("Gloves\n")).status == 1
    stock("import", saved(store_rows))
    run_out = stock("find 6309")
    assert run_out.status == 1 and "none left" in run_out.out
    assert stock("find 6309 --all").status == stock("remove-list store").status == 0


def test_remove_takes_one_item_unless_told_all(stock):
    for location in "ABC":
        stock(f"add 6205 ZZ --quantity 2 --location {location}")
    refused = stock("remove 6205 ZZ")
    assert refused.status == 2 and "Several items match" in refused.err
    assert stock("remove 6205 ZZ --location b").status == 0
    assert [one["location"] for one in stock("remove 6205 ZZ --all --json").records] == ["A", "C"]


def test_rows_that_read_alike_are_shown_once_and_a_cut_is_said(stock, saved):
    stock("import", saved("6205\n" * 3))
    assert "×3" in stock("find 6205").out
    cut = stock("find 6205 --limit 2 --json")
    assert len(cut.records) == 2 and "--limit" in cut.err


def test_stock_text_is_shown_as_typed_but_harmless(stock, saved):
    stock("import", saved("Description,Bin\n6205 [/C3] [VMI],\x1b[2JA\n"))
    shown = stock("list").out
    assert "6205 [/C3] [VMI]" in shown and "\x1b" not in shown


def test_long_work_shows_progress_on_stderr(stock, saved, store_rows, monkeypatch):
    assert stock("import", saved(store_rows)).err == ""
    monkeypatch.setattr(progress, "QUIET_S", 0)
    monkeypatch.setattr(progress, "LOG_STEP_S", 0)
    outcome = stock("import --json", saved(store_rows))
    assert "Importing 100%" in outcome.err and len(outcome.records) == 1


def test_long_listings_are_printed_in_pieces_without_decoding(stock, saved, monkeypatch):
    stock("import", saved("Code,Description\n" + "".join(f"K{n},{6200 + n // 2}\n" for n in range(46))))
    monkeypatch.setattr(sheets, "LINES_A_TABLE", 20)
    monkeypatch.setattr(recipes, "_decoded", None)
    listed, grouped = stock("list").out, stock("duplicates --limit 21").out
    assert listed.count("46 stock lines") == 1 and all(f" K{n} " in listed for n in range(46))
    assert "21. 6220    100 × 180 × 34 mm" in grouped and "Showing 21 of" in grouped
