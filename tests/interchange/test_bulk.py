from rodcat import compare, decode
from rodcat.interchange.comparison.bulk import Judge, Offered, shape_of
from rodcat.interchange.comparison.consequences import rules

SIZES = (
    *(
        ("6205", "62205", "6305"),
        ("6206",),
        ("6230",),
        ("6260",),
        ("61905", "6905"),
        ("61906",),
        ("688", "628/8"),
    ),
    *(
        ("NU210", "NJ210", "NU2210"),
        ("NU230",),
        ("22210",),
        ("22230",),
        ("22260",),
        ("7210",),
        ("UC205", "UCP205"),
    ),
)
CODES = (
    "",
    "-2Z",
    "DDU",
    "/C3",
    " M",
    " MA",
    " TN9",
    " K",
    "/P6",
    " E",
    " NSK",
    "/W33",
    " NR",
    "/S1",
    " QQX",
    " K QQX",
    "-2Z QQY",
    " QQX SKF",
)


def test_it_agrees_with_compare():
    judge = Judge()
    for basics in SIZES:
        bearings = [one for basic in basics for code in CODES if (one := decode(basic + code)).is_bearing]
        offered = [
            Offered(shape_of(one), (one.status, one.features, one.key.partition(" ")[2]), lambda one=one: one)
            for one in bearings
        ]
        for original in bearings:
            expected = [compare(original, candidate).advice for candidate in bearings]
            assert list(judge.advice(original, offered)) == expected, original.input


def test_no_rule_asks_for_what_a_version_leaves_out():
    asked = {name.rpartition(".")[2] for rule in rules() for name, _values in rule.only}
    kept = {
        "d",
        "kind",
        "family",
        "series",
        "group",
        "type_letters",
        "direction",
        *decode("6205").features._fields,
    }
    assert asked <= kept
