"""Reading a file of ratings as people write it. The figures here are made up."""

import pytest
import xlsxwriter

from rodcat.errors import InputError
from rodcat.ratings_import.own_figures import FigureOptions, import_figures, list_figures


@pytest.fixture
def read(catalog, give):
    return lambda *lines, **options: give(catalog, *lines, dry_run=True, **options)


@pytest.mark.parametrize(
    "lines",
    [
        ("Designation,d,D,B,C (kN),C0 (kN)", "6205,25,52,15,14.5,7.5"),
        ("DESIGNATION,D,D,B,CR KN,COR KN", "6205,25,52,15,14.5,7.5"),
        (
            "Part No.,Bore,Outside diameter,Width,Dynamic load rating [N],Static load rating [N]",
            "6205,25,52,15,14500,7500",
        ),
        (
            "Rodamiento;Diámetro interior;Diámetro exterior;Ancho;"
            "Capacidad de carga dinámica (kN);Carga estática C₀ en kN",
            "6205;25;52;15;14,5;7,5",
        ),
        (
            "Rolamento;Furo;Diâmetro externo;Largura;Carga dinâmica (daN);Carga estática (daN)",
            "6205;25;52;15;1450;750",
        ),
        ("Referencia,Ød,ØD,B,C_kN,C0_kN", "6205,25,52,15,14.5,7.5"),
        ("Bearing,d,D,B,C,C0", "6205,25 mm,5.2cm,15,14.5 kN,7500N"),
        ("Bearing;d;D;B;C;C0", ";mm;mm;mm;kN;kN", "6205;25;52;15;14,5;7,5"),
        (
            "Price list",
            "",
            "Item,Code,Description,d,D,B,C (N),C0 (N)",
            '1,A-17,Bearing 6205,25,52,15,"14,500.0","7,500"',
        ),
        ("Article,d,D,B,Cr (kN),Cr (kgf),C0r (kN),Shoulder diameter da", "6205,25,52,15,14.5,1479,7.5,30"),
    ],
)
def test_headings_and_units(read, lines):
    report = read(*lines)
    assert [entry.figures for entry in report.entries] == [
        {"d": 25, "D": 52, "B": 15, "C_kN": 14.5, "C0_kN": 7.5}
    ]
    assert report.entries[0].designation.basic == "6205"
    assert not report.problem_rows


def test_columns_that_only_look_like_figures_are_left(read):
    report = read('ID,,Designation,DIN,C (kN) dynamic,da,Price C,,B (")', "20,,6205,625,14,30,9,17,0.6")
    assert report.entries[0].figures == {"C_kN": 14, "B": 15.24}
    assert report.as_dict()["sheets"][0]["unused"] == ["ID", "DIN", "da", "Price C", "H"]


def test_a_rating_far_from_every_makers_is_taken_with_a_warning(read):
    report = read("Designation,C (kN)", "6205,31", "6206,21")
    assert len(report.entries) == 2
    (warning,) = report.warnings
    assert warning.startswith("6205: C is 31 kN, while makers give")


def test_a_column_in_an_unknown_unit_is_left_with_a_warning(read):
    report = read("Designation,C (k N),C0 (tons)", "6205,１４．５,0.8")
    assert report.entries[0].figures == {"C_kN": 14.5}
    assert [warning.split(":")[0] for warning in report.warnings] == ["The column 'C0 (tons)' was not used"]


def test_what_is_assumed_of_a_number_is_said(read):
    angle, suffix = read("Designation,C (kN)", "7205,16", "6205/QXW,14").warnings
    assert angle.startswith("7205: ") and "30°" in angle
    assert "QXW is not understood" in suffix


def test_old_units(read):
    (entry,) = read("Designation,C (kgf),C0 (lbf),B (in),Mass (g)", "6205,1500,1700,0.5906,130").entries
    assert entry.figures == pytest.approx(
        {"C_kN": 14.709975, "C0_kN": 7.561977, "B": 15.00124, "mass_kg": 0.13}
    )


def test_a_tapered_table_gives_the_overall_width_and_not_the_cups(read):
    header = "Bearing,d,D,T,B,C,Cr (kN),C0r (kN),e,Y,Y0,Grease (min-1),Oil (r/min),Reference speed,Pu (kN)"
    (entry,) = read(header, "30205,25,52,16.25,15,13,33,35,0.37,1.6,0.9,7500,10000,11000,3.5").entries
    sizes = {"d": 25, "D": 52, "B": 16.25}
    speeds = {"n_grease_rpm": 7500, "n_oil_rpm": 10000, "n_ref_rpm": 11000}
    assert entry.figures == {
        **sizes,
        "C_kN": 33,
        "C0_kN": 35,
        "Cu_kN": 3.5,
        "e": 0.37,
        "Y": 1.6,
        "Y0": 0.9,
        **speeds,
    }


@pytest.mark.parametrize(
    ("heading", "cell", "problem"),
    [
        ("C", "14", "14 N is not plausible for this bearing. If it is in kN, add --unit kN"),
        ("C (kN)", "14000", "If it is in N, say so in the cell or heading"),
        ("C (N)", "1430", "If it is in kgf"),
        ("C (N)", "3150", "If it is in lbf"),
        ("C (kN)", "148", "148 kN is not plausible"),
        ("C (kN)", "-14", "not plausible"),
        ("C (kN)", "14 mm", "not a figure in a unit that suits it"),
        ("C (kN)", "#VALUE!", "not a number"),
        ("C (N)", "14.000", "two ways. Use --decimal"),
        ("Cu (kN)", "335", "If it is in N"),
        ("D", "2.0472", "If it is in inches"),
        ("d", "60", "not smaller than the outside diameter"),
        ("Mass", "130", "If it is in g"),
        ("Limiting speed", "18", "not plausible"),
        ("e", "37", "0.05 to 3 would be"),
    ],
)
def test_an_implausible_figure_is_refused_with_its_row_and_likely_unit(read, heading, cell, problem):
    report = read(f"Designation;{heading}", "", f"6205;{cell}")
    assert (report.entries, report.problem_rows[0].row) == ([], 3)
    assert problem in report.problem_rows[0].problem


def test_options_settle_what_the_file_leaves_open(read):
    (entry,) = read(
        "Ours;Theirs;C", "6206;6205;1.450", column="Theirs", unit="daN", decimal="comma", maker="jtekt"
    ).entries
    assert (entry.number, entry.maker, entry.figures) == ("6205", "Koyo", {"C_kN": 14.5})


def test_every_row_is_accounted_for(read):
    report = read(
        "Designation,C (kN)",
        "Ball bearings,",
        "6205,14",
        "6205,14",
        "6205,15",
        "Total,43",
        "QZX-4471,20",
        "7205BDB,25",
        "H205,3",
        "6206,-",
        "6207,25,7",
        "6208,30",
    )
    assert [entry.number for entry in report.entries] == ["6205", "6208"]
    assert [row.row for row in report.other_rows] == [2, 4, 10]
    expected = {
        5: "Row 3",
        6: "no bearing number",
        7: "give d and D",
        8: "matched set",
        9: "accessory",
        11: "more cells",
    }
    assert [row.row for row in report.problem_rows] == list(expected)
    assert all(expected[row.row] in row.problem for row in report.problem_rows)
    assert report.as_dict()["rows"] == 11


@pytest.mark.parametrize(
    ("lines", "options", "message"),
    [
        (("6205,14,7.8", "6206,19,11"), {}, "no heading that names a rating"),
        (("Designation,Price", "6205,14"), {}, "no heading that names a rating"),
        (("C (kN),C0 (kN)", "14,7.8"), {}, "--column"),
        (("Designation,C (kN),C (kN)", "6205,14,15"), {}, "name the same figure"),
        (("Designation,C", "6205,14"), {"column": "Nombre"}, "The columns are: Designation, C"),
        (("Designation,C", "6205,14"), {"unit": "mm"}, "not a unit of force"),
    ],
)
def test_a_file_that_cannot_be_understood_is_refused(read, lines, options, message):
    with pytest.raises(InputError, match=message):
        read(*lines, **options)


def test_a_workbook_with_several_sheets(file_catalog, tmp_path):
    sheets = {
        "Bolas": [("Designación", "C (kN)"), (6205, 14.125)],
        "Notas": [("Precios sin IVA",)],
        "Rodillos": [("Designación", "C (kN)"), ("NU208", 44), ("NU209", 46000)],
    }
    with xlsxwriter.Workbook(tmp_path / "tabla.xlsx") as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    report = import_figures(file_catalog, tmp_path / "tabla.xlsx", FigureOptions())
    assert [(entry.number, entry.figures["C_kN"]) for entry in list_figures(file_catalog)] == [
        ("6205", 14.125),
        ("NU208", 44),
    ]
    assert [row[:2] for row in (*report.other_rows, *report.problem_rows)] == [("Notas", 1), ("Rodillos", 3)]


def test_the_commands(cli, store, database, tmp_path):
    def ratings(line, *more):
        return cli(f"ratings {line}", *more, "--db", database)

    file = tmp_path / "skf.csv"
    file.write_text("Designation,Brand,C (kN),Price\n6205 [/C3],SKF,14.5,3\n6206,SKF,20300,4\n")
    assert "nothing was saved" in ratings("import --dry-run", file).out
    assert (ratings("list").status, ratings("list --json").out) == (1, "")
    shown = ratings("import", file).out
    assert all(words in shown for words in ("Imported skf.csv", "Row 3", "If it is in N", "Price"))
    (record,) = ratings("import --json", file).records
    assert [record[name] for name in ("rows", "bearings", "other", "problems", "replaced")] == [2, 1, 0, 1, 1]
    (listed,) = ratings("list --json").records
    assert (listed["designation"], listed["maker"], listed["C_kN"], listed["file"]) == (
        "6205 [/C3]",
        "SKF",
        14.5,
        "skf.csv",
    )
    assert [ratings(line).status for line in ("remove", "remove 6206", "remove --all", "list")] == [
        2,
        1,
        0,
        1,
    ]
    file.write_text("Designation,C\n6205,14.5\n")
    assert (ratings("import", file).status, ratings("import", tmp_path / "missing.csv").status) == (2, 3)


@pytest.mark.parametrize("headings", ["Code,Designation", "Código,Rodamiento", "Item,Ref"])
def test_a_stock_code_that_looks_like_a_bearing_gets_no_figures(read, headings):
    report = read(f"{headings},C (kN)", "6204,6205,14", "6206,6305,22")
    assert [entry.number for entry in report.entries] == ["6205", "6305"]


def test_a_further_header_may_change_the_order_of_the_columns(read):
    report = read("Bearing,C (kN),C0 (kN)", "6205,14,8", "Bearing,C0 (kN),C (kN)", "6206,11,19")
    assert [entry.figures for entry in report.entries] == [
        {"C_kN": 14, "C0_kN": 8},
        {"C_kN": 19, "C0_kN": 11},
    ]
