from rodcat.reference.kinds import Family, Kind, Method, applies, kinds


def test_every_kind_and_family_that_the_code_names_is_in_the_table():
    assert set(Kind) <= set(kinds())
    assert set(Family) <= {row.family for row in kinds().values()}


def test_a_kind_gets_only_the_methods_that_it_declares():
    assert applies(Method.LIFE, Kind.DEEP_GROOVE_BALL)
    assert not applies(Method.LIFE, Kind.PLAIN)
    assert not applies(Method.LIFE, "not_in_the_table")
