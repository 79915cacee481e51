import pytest
from hypothesis import given
from hypothesis import strategies as st

from rodcat.errors import InputError
from rodcat.spreadsheets.cells import (
    NumberCell,
    cell_number,
    column_index,
    column_letter,
    decimal_mark,
    is_error,
)


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("12", 12),
        ("12,5", 12.5),
        ("0,125", 0.125),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234.567", 1234567),
        ("1\xa0234,5", 1234.5),
        ("1'234", 1234),
        ("1.2E+03", 1200),
        ("-3", -3),
        ("１２", 12),
        (NumberCell("1.234"), 1.234),
    ],
)
def test_numbers_as_people_write_them(cell, value):
    assert cell_number(cell) == value


@pytest.mark.parametrize("cell", ["", "nan", "inf", "1e999", "1,2,3", "12 34", "1_000", "about 4", "#VALUE!"])
def test_what_is_no_number_is_refused(cell):
    with pytest.raises(InputError, match="not a number"):
        cell_number(cell)


def test_two_readings_need_a_mark():
    with pytest.raises(InputError, match=r"1\.2 or 1200"):
        cell_number("1,200")
    assert (cell_number("1,200", ","), cell_number("1,200", ".")) == (1.2, 1200)


@pytest.mark.parametrize(
    ("cells", "mark"),
    [(["1.200", "0,5"], ","), (["1,200", "1,000,000"], "."), (["1.200", "7"], None), (["1.5", "2,5"], None)],
)
def test_a_column_proves_its_decimal_mark(cells, mark):
    assert decimal_mark(cells) == mark


def test_failed_formulas_are_told_from_numbers_after_a_hash():
    assert all(map(is_error, ["#VALUE!", "#¡VALOR!", "#N/A", "#DIV/0!", "#NAME?", "#¿NOMBRE?", "Err:502"]))
    assert not any(map(is_error, ["#6205", "#UC205", "# De Serie"]))


@given(st.integers(0, 20_000))
def test_column_letters_come_back(index):
    assert column_index(column_letter(index)) == index
