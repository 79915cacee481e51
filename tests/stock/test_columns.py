import pytest

from rodcat.errors import InputError
from rodcat.stock.headings import heading_meaning
from rodcat.stock.importing import import_stock
from rodcat.stock.importing.columns import ColumnChoices


def chosen(report):
    return {
        role.value: "+".join(headings) for role, headings in report.layouts[0].chosen().items() if headings
    }


def numbers(report):
    return [line.designation.basic for line in report.preview]


@pytest.mark.parametrize(
    ("role", "headings"),
    [
        (
            "description",
            "Item description|DESCRIPCIÓN DEL ARTÍCULO|Descrição|Texto breve de material|Nombre|"
            "Descrizione|Libellé|Artikelbezeichnung|Наименование|物料名称",
        ),
        ("code", "Stock code|SKU|ItemNo|Código|Codigo Producto Pieza|Cód.|Nº Artículo"),
        ("maker", "Brand|Manufacturer name|Marca|FABRICANTE"),
        (
            "quantity",
            "Qty|On hand|Cantidad Pieza|Existencias|Qtde.|Estoque|Stock 2024|"
            "Giacenza|Qté|Lagerbestand|Ilość|Кол-во|库存数量|수량",
        ),
        (
            "location",
            "Bin|Stock location|Ubicación|Código de ubicación|Localização|"
            "Ubicazione|Emplacement|Lagerplatz|Vị trí",
        ),
        ("number", "Manufacturer part number|Referencia|Código fabricante"),
        ("minimum", "Min stock|Estoque mínimo|Mindestbestand|Scorta minima|Reorder level|安全库存"),
        ("price", "Precio|Unit cost"),
        ("other", "Qty on order|Reorder qty|Total cost|Lagerwert|Machine name|Stock value|Nombre proveedor"),
    ],
)
def test_headings_in_many_languages(role, headings):
    assert {heading_meaning(heading).role for heading in headings.split("|")} == {role}


def test_columns_by_heading_in_any_order(preview, store_rows):
    expected = dict(zip(("code", "description", "maker", "quantity", "location"), store_rows[0], strict=True))
    assert chosen(preview(store_rows)) == chosen(preview([row[::-1] for row in store_rows])) == expected


@pytest.mark.parametrize("titles", [[], [["Exported:", "2024-05-01"], ["By:", "stores"]]])
def test_columns_by_content(preview, store_rows, titles):
    store_rows[1][1], store_rows[2][3] = f"\x1b[32m{store_rows[1][1]}\x1b[0m", "1.2E+03"
    report = preview(titles + store_rows[1:])
    assert chosen(report) == {"code": "A", "description": "B", "maker": "C", "quantity": "D", "location": "E"}
    assert (report.rows, report.bearings) == (4 + len(titles), 3)


def test_a_price_is_no_quantity(preview):
    report = preview("PRUEBA,PRECIO\n6011,6205\n6012,1200\n6205-2Z,#VALUE!\n")
    assert chosen(report) == {"description": "PRUEBA", "price": "PRECIO"}
    assert (report.bearings, report.problems) == (3, 0)


def test_flags_choose_other_columns(preview):
    text = "Description,Old,Qty,Counted,Bin\n6205,6305,1,2,A\n"
    report = preview(text, columns=ColumnChoices(("old",), quantity="D", location="none"))
    assert chosen(report) == {"description": "Old", "quantity": "Counted"}
    with pytest.raises(InputError, match="The columns are: Description, Old, Qty"):
        preview(text, columns=ColumnChoices(("New",)))


def test_two_equally_likely_quantities_are_not_guessed(preview):
    report = preview("Description,Qty north,Qty south\n6205,0,4\n")
    assert report.preview[0].quantity is None
    assert "Qty north, Qty south" in report.warnings[0]


@pytest.mark.parametrize("header", ["Code,Description,Qty\n", "Part number,Description,Qty\n", ""])
def test_a_number_beside_other_goods_is_no_bearing(preview, header):
    rows = "6204,Oil filter,1\n6205,Work gloves,2\n6206,Ball bearing 6310-2Z,3\n6207,Hose clamp,7\n"
    report = preview(header + rows)
    assert (numbers(report), report.other) == (["6310"], 3)


def test_description_and_part_number_tell_of_one_item(preview):
    report = preview(
        "Description,Part no,Qty\nBall bearing,6205,1\nOil filter,6206,1\n"
        "Bearing 6207,6207-2Z/C3,1\nBearing 6208-2Z,,1\n,6209,1\n"
    )
    assert numbers(report) == ["6205", "6207", "6208", "6209"]
    assert report.preview[1].designation.features.clearance == "C3"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Type,Number\nBearing,6205\nBelt,6206\nBearing,6207-2Z\n", ["6205", "6207"]),
        ("Code,Description\n6205,Special bearing\n6206,Belt\n6207,Gloves\n", []),
        ("Code,Description\n6205-2Z,Ball bearing\n6206,Ball bearing\n6207,Filter\n", ["6205", "6206"]),
        ("Motor,DE,NDE\nM1,6309,6209\n", ["6309", "6209"]),
    ],
)
def test_bare_numbers_are_read_by_what_stands_beside_them(preview, text, expected):
    assert numbers(preview(text)) == expected


@pytest.mark.parametrize("header", ["", "Code,Item,Qty\n"])
def test_running_stock_codes_are_not_the_bearings(preview, header):
    report = preview(header + "6001,6205,4\n6002,6206,2\n6003,6305,1\n")
    assert [(line.code, line.text, line.quantity) for line in report.preview] == [
        ("6001", "6205", 4),
        ("6002", "6206", 2),
        ("6003", "6305", 1),
    ]
    assert any("could hold the bearings" in warning for warning in report.warnings) == (not header)


def test_two_columns_of_bare_bearing_numbers_are_not_guessed(preview):
    text = "6001,6205,4\n6310,6206,2\n"
    with pytest.raises(InputError, match="A, B could hold the bearings"):
        preview(text)
    assert numbers(preview(text, columns=ColumnChoices(("B",)))) == ["6205", "6206"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("6001,V-belt A42,4\n6002,Glove,2\n6003,Oil filter,1\n", []),
        ("Part no,Description\n6204,Oil seal\n6205,Oil filter\n", []),
        ("Part no,Description\n6205,Deep groove ball\n6204,Oil seal\n", ["6205"]),
        ("Motor,DE,NDE\nM1,6205,6204\nM2,6309 C3,6209 C3\n", ["6205", "6204", "6309", "6209"]),
    ],
)
def test_tiny_lists(preview, text, expected):
    assert numbers(preview(text)) == expected


@pytest.mark.parametrize(
    "headings", ["Qty required,Stock", "Qty issued,Balance", "Existencia inicial,Saldo", "Qtde saída,Estoque"]
)
def test_a_movement_is_not_what_lies_on_the_shelf(preview, headings):
    assert preview(f"Bearing,{headings}\n6205,10,0\n").preview[0].quantity == 0


@pytest.mark.parametrize("versions", [("2RS", "ZZ", ""), ("Sellado", "Blindado", "Abierto")])
def test_a_type_column_keeps_versions_apart(preview, versions):
    report = preview("Bearing,Qty,Type\n" + "".join(f"6205,1,{version}\n" for version in versions))
    assert len({line.key for line in report.preview}) == 3


def test_an_abc_class_is_no_suffix(preview):
    report = preview("Bearing,Class,Qty\n7205,B,1\n7206,C,1\n7207,A,1\n")
    assert [line.text for line in report.preview] == ["7205", "7206", "7207"]


def test_description_and_part_number_each_give_their_codes(preview):
    (line,) = preview("Part no,Description\n6207 C3,Bearing 6207 2RS\n").preview
    assert (line.designation.features.closure, line.designation.features.clearance) == ("contact_seal", "C3")


def test_a_second_column_of_bearings_is_asked_about_or_pointed_out(preview):
    with pytest.raises(InputError, match=r"(?s)A, B could hold the bearings.*B: 6305-2Z \| 6306-2Z"):
        preview("6205-2Z,6305-2Z,1\n6206-2Z,6306-2Z,2\n")
    report = preview("6205-2Z,6305-2Z,1\n6206-2Z,,2\n")
    assert "'B' also names bearings" in report.warnings[0]


def test_a_description_that_only_tells_the_use(preview):
    assert numbers(preview("Description,Reference\nFeed pump,6205\nExhaust fan,6206-2Z\n")) == [
        "6205",
        "6206",
    ]


def test_two_bearing_columns_of_a_motor_register(preview):
    report = preview(
        "Código,Descripción,Fabricante,rpm,Rodamiento (eje),Rodamiento (ventilador)\n"
        "M1,Motor 7.5 kW,SIEMENS,1200,6309/C3,6209/C3\nM2,Motor 3 kW,ABB,1200,N/A,\n"
    )
    assert numbers(report) == ["6309", "6209"]
    assert (report.rows, report.bearings, report.other, report.lines) == (2, 1, 1, 2)
    assert "maker" not in chosen(report)


def test_one_bearing_in_two_makers_spellings_is_one_line(preview):
    assert preview("SKF bearing,NSK bearing,Qty\n6205-2Z,6205ZZ,1\n6206-2RS1,6206DDU,2\n").lines == 2


@pytest.mark.parametrize("header", ["Bearing,Seal,Clearance,Qty\n", ""])
def test_suffixes_in_columns_of_their_own_count(preview, header):
    report = preview(header + "6205,2RS,C3,4\n6206,ZZ,,7\n")
    features = [line.designation.features for line in report.preview]
    assert [(one.closure, one.clearance) for one in features] == [("contact_seal", "C3"), ("shield", "CN")]


def test_a_tag_that_begins_like_a_clearance_is_no_code(preview):
    report = preview("Bearing,Qty,Notes\n6205,4,C4-AP01\n6206,1,C3-EM01\n")
    assert (len(report.preview), list(report.warnings)) == (2, [])


def test_codes_in_a_column_of_notes_are_pointed_out(preview):
    assert (
        "'Notes' has seal or clearance codes"
        in preview("Bearing,Qty,Notes\n6205,4,C3\n6206,1,old\n").warnings[0]
    )
    report = preview("Bearing,Qty,Suffix\n6205,4,C3\n")
    assert (report.preview[0].designation.features.clearance, list(report.warnings)) == ("C3", [])


def test_a_location_called_c3_is_no_clearance(preview):
    (line,) = preview("Description,Bin\n6205,C3\n").preview
    assert (line.designation.features.clearance, line.location) == ("CN", "C3")


def test_the_maker_column_helps_and_an_unknown_maker_is_no_error(preview):
    report = preview("Description,Brand\n6205,jtekt\n6206,Acme\n")
    assert [(line.maker, line.designation.maker) for line in report.preview] == [
        ("jtekt", "Koyo"),
        ("Acme", None),
    ]
    assert report.problems == 0


def test_every_sheet_that_is_a_list(preview):
    sheets = {
        "Notes": [["Counted in May"], ["Ask before ordering"]],
        "North": [["Description", "Qty"], [6205, 1]],
        "South": [["Cantidad", "Descripción"], [2, "6206"]],
    }
    report = preview(sheets, "store.xlsx")
    assert [(line.sheet, line.text, line.quantity) for line in report.preview] == [
        ("North", "6205", 1),
        ("South", "6206", 2),
    ]
    assert report.rows == 2
    assert "'Notes' was left out" in report.warnings[0]
    assert numbers(preview(sheets, "store.xlsx", sheet="south")) == ["6206"]


def test_every_row_is_accounted_for(preview):
    report = preview(
        "Code;Description;Qty\n1;6205;4 pcs\n2;6206;#VALUE!\n3;#REF!;1\n4;;1\n5;Gloves;1\n\n"
        "6;6207;2 boxes\n7;6208;2RS;1\n8;6209;\n9;6205-02-01;1\nTotal;;10\n"
    )
    assert (report.rows, report.bearings, report.other) == (10, 2, 2)
    assert [one.row for one in report.problem_rows] == [3, 4, 5, 8, 9, 11]
    assert [(one.text, one.quantity) for one in report.preview] == [
        ("6205", 4),
        ("6206", None),
        ("6207", None),
        ("6209", None),
    ]
    assert report.warnings == ["Bearings without a quantity count as held. Rows: 10."]


def test_bearings_that_the_counts_would_hide_are_pointed_out(preview):
    report = preview("6001-2RS ordered\nDescription,Qty\n6205,1\nLinear bearing,2\n")
    assert [warning.split(". ")[-1] for warning in report.warnings] == ["Rows: 1."]
    assert [line.row for line in report.doubtful_rows] == [4]


def test_a_quantity_with_two_readings(preview):
    text = "Description;Qty\n6205;1.200\n"
    assert "decimal to comma or point" in preview(text).problem_rows[0].message
    assert preview(text, decimal="comma").preview[0].quantity == 1200
    assert preview(text + "Hose;2,5\n").preview[0].quantity == 1200
    assert preview([["Description", "Qty"], [6205, 1.234]], "store.xlsx").preview[0].quantity == 1.234


@pytest.mark.parametrize(
    ("file", "rows", "descriptions", "quantity"),
    [
        ("spares-by-asset.xlsx", 2929, "Nombre", "Cantidad Pieza"),
        ("motor-register.xlsx", 290, "Rodamiento (EJE)+Rodamiento (VENTILADOR", None),
        ("price-list.csv", 10765, "PRUEBA", None),
    ],
)
def test_real_files(shared, file, rows, descriptions, quantity):
    report = import_stock(None, shared / "samples" / "files" / file)
    assert (report.rows, report.problems) == (rows, 0)
    assert (chosen(report)["description"], chosen(report).get("quantity")) == (descriptions, quantity)
    assert report.bearings > 0 < report.other
