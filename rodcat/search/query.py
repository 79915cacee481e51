"""A typed query, taken apart into sizes, words, codes and the rest."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from rodcat.reference.makers import maker_spellings
from rodcat.search.codes import CodeIndex, spelled
from rodcat.search.lengths import (
    CHAIN,
    LARGEST_MM,
    LENGTH,
    RANGE,
    Length,
    Sizes,
    read_chain,
    read_range,
    readings,
)
from rodcat.search.vocabulary import QueryTerm, WordRole, is_filler, kinds_in, known_stem, terms

LONGEST_PHRASE = 4
_LOOK_ALIKES = str.maketrans(
    dict.fromkeys("‐‑‒–—−", "-") | dict.fromkeys("“”″", '"') | {"×": "x", "≤": "<=", "≥": ">=", "_": "?"}
)
_IDLE_SIGNS = re.compile(
    r"""(?<=[a-z]{2})\ x\ (?=\d)          # 25 id x 52 od
    | (?<=\d)\ ?x\ ?(?=[db]=?\d)       # d25xD52
    | (?<=\d)(?<!\b\d{3})(?<!\d{4})\ ?x$  # a size still being typed, but not 682x or 32005x
    | \ [db]\ ?=$""",
    re.VERBOSE | re.IGNORECASE,
)
# Labels that only repeat a size's usual order: 6x15x5t, 6x15xT5, 6IDx15ODx5W.
_LABELLED_CHAIN = re.compile(
    rf"(?<!\S)(?:id)?({LENGTH})(?:id)? ?[x*] ?(?:od)?({LENGTH})(?:od)? ?[x*] ?[btwh]?({LENGTH})[btwh]?(?!\S)",
    re.IGNORECASE,
)
_END = r"(?=[,;]?(?: |$)|[,;][^\d])"
_TOKEN = re.compile(
    rf"(?P<letter>[dbtw])(?:(?P<sign> ?[=:] ?)| ?)(?=[<>]|(?:{RANGE}|{LENGTH}){_END})"
    rf"|(?P<chain>{CHAIN}){_END}"
    rf"|(?P<length>{LENGTH}){_END}(?! (?:\.\.|(?:to|a|-) \d))"  # unless a range goes on
    rf"|(?P<range>{RANGE}){_END}"
    r"|(?P<word>[^\W\d]{2,}(?=-[^\W\d]{3}| ?[=:<>])"  # self-aligning, bore=25
    r"|(?:[^\s,;=:]|(?<=\d),(?=\d))+)",  # anything else, with its decimal commas
    re.IGNORECASE,
)


class Query(NamedTuple):
    text: str
    sizes: tuple[Sizes, ...]  # the readings of its lengths, likeliest first
    surely_sizes: bool  # an x, a unit or a label shows that its figures are no bearing number
    kinds: frozenset[str] | None  # None where no type is named
    patterns: tuple[str, ...]  # that the basic number must begin with
    worded_codes: tuple[str, ...]  # for "sealed", "stainless" and the like
    typed_codes: tuple[str, ...]
    maker: str | None
    unread: tuple[str, ...]  # words that are none of the above
    number: str  # all but its words, maker and sure sizes: what may be a bearing's number
    is_code: bool  # the whole text is one code, as 2 RS is

    @property
    def codes(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.worded_codes + self.typed_codes))

    @property
    def describes(self) -> bool:
        """Whether words say what sort of bearing is wanted."""
        return self.kinds is not None or bool(self.worded_codes)


class _Token(NamedTuple):
    text: str
    term: QueryTerm | None = None
    lengths: tuple[Length, ...] = ()
    sure: bool = False


def tidy(text: str) -> str:
    """Return the text with one spelling of each sign, and no control characters.

    >>> tidy("1⅝″ ×\\t５２")
    '1 5/8" x 52'
    """
    text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text).translate(_LOOK_ALIKES)
    text = unicodedata.normalize("NFKC", text).replace("⁄", "/").replace("''", '"')
    text = re.sub(r"(?<![^\W\dxXхХ])[ΦφФф∅](?= ?\d)", "ø", text)  # what keyboards have for a diameter
    text = re.sub(r"(?<=[\d ])[хХ](?= ?ø? ?\d)", "x", text)
    text = re.sub(r"(?<=[øØ⌀]) (?=\d)", "", text)
    return " ".join("".join(char if char.isprintable() else " " for char in text).split())


def parse(typed: str, index: CodeIndex) -> Query:
    text = tidy(typed)
    plain = _IDLE_SIGNS.sub(" ", _LABELLED_CHAIN.sub(r"\1x\2x\3", text))
    tokens = list(_with_terms(list(_tokens(plain.strip()))))
    labels = [token for token in tokens if token.term and token.term.role is WordRole.DIMENSION]
    has_chain = any(len(token.lengths) > 1 for token in tokens)
    if has_chain:  # beside 25x52x15, a bare 608 is a number
        tokens = [
            _Token(token.text) if len(token.lengths) == 1 and not token.sure else token for token in tokens
        ]
    sizes = _sizes(tokens)
    sure = bool(sizes) and any(token.sure for token in tokens if token.lengths or token in labels)

    maker, typed_codes, unread, number = None, [], [], []
    for token in tokens:
        if named := maker_spellings().get(token.text.upper()):
            maker = named
            continue
        if token.term is None and not token.lengths:
            if pieces := _codes_in(token.text, index):
                typed_codes += pieces
            else:
                unread.append(token.text)
        is_size = bool(token.lengths) or token in labels
        if (not sure and not (token.term and token.sure)) if is_size else token.term is None:
            number.append(token.text)
    said = [token.term for token in tokens if token.term]
    if not typed_codes:
        unread += [token.text for token in tokens if token.term and token.term.role is WordRole.FEATURE_NAME]
    types = [term for term in said if term.role is WordRole.TYPE]
    return Query(
        text=text,
        sizes=tuple(sizes),
        surely_sizes=sure,
        kinds=frozenset.intersection(*(kinds_in(term.value) for term in types)) if types else None,
        patterns=tuple(term.numbers for term in types if term.numbers),
        worded_codes=tuple(term.value for term in said if term.role is WordRole.CODE),
        typed_codes=tuple(typed_codes),
        maker=maker,
        unread=tuple(unread),
        number=" ".join(number),
        is_code=bool(index.rows_of(spelled(text))),
    )


def _tokens(text: str) -> Iterator[_Token]:
    for found in _TOKEN.finditer(text):
        piece = found[0]
        if letter := found["letter"]:
            name = letter if letter in "dD" else "B"
            yield _Token(letter, QueryTerm(WordRole.DIMENSION, name), sure=bool(found["sign"]))
        elif found["range"]:
            yield _Token(piece, lengths=(read_range(piece),), sure=not re.fullmatch(r"[\d -]+", piece))
        elif found["word"]:
            if piece := piece.lstrip("-") if piece[1:2].isalpha() else piece:
                yield _Token(piece)
        else:
            lengths = read_chain(piece)
            # 62*5 may be a worn number, and 62/32 is one: an inch fraction is less than 1.
            plain = re.fullmatch(r"\d+(?:[*/]\d+)?|\d+-\d+-\d+", piece)
            improper = re.fullmatch(r"\d+/\d+", piece) and lengths[0].low > 1
            if improper or max(length.low for length in lengths) > LARGEST_MM:
                yield _Token(piece)
            else:
                yield _Token(piece, lengths=tuple(lengths), sure=not plain or "/" in piece)


def _with_terms(tokens: list[_Token]) -> Iterator[_Token]:
    """Join words into the vocabulary's phrases, longest first, and drop those that say nothing."""
    stems = [
        "" if token.term or token.lengths else known_stem(token.text.rstrip("."), token is tokens[-1])
        for token in tokens
    ]
    # A lone capital A or Y is a code, and no article.
    kept = [
        (token, stem)
        for token, stem in zip(tokens, stems, strict=True)
        if not is_filler(stem) or re.fullmatch("[A-Z]", token.text)
    ]
    at = 0
    while at < len(kept):
        token, used = kept[at][0], 1
        for count in range(min(LONGEST_PHRASE, len(kept) - at), 0, -1):
            term = terms().get(tuple(stem for _token, stem in kept[at : at + count]))
            if term and term.role is not WordRole.FILLER:
                token, used = _Token(token.text, term, sure=True), count
                break
        yield token
        at += used


def _sizes(tokens: list[_Token]) -> list[Sizes]:
    """Give each label to the length beside it: all labels lead (bore 25), or all follow (25 bore)."""
    run = [
        token for token in tokens if token.lengths or (token.term and token.term.role is WordRole.DIMENSION)
    ]
    leading_label = next((token.term.value for token in run[:2] if token.term), None)
    if run and run[0].lengths and (run[-1].term or leading_label == "d"):
        run.reverse()
        order = -1
    else:
        order = 1
    labelled: list[tuple[str, Length]] = []
    bare: list[tuple[Length, ...]] = []
    label = None
    for token in run:
        if token.term:
            label = token.term.value
            continue
        if label and len(token.lengths) == 1:
            labelled.append((label, token.lengths[0]))
        else:
            bare.append(token.lengths)
        label = None
    return readings(labelled[::order], [length for chain in bare[::order] for length in chain])


def _codes_in(word: str, index: CodeIndex) -> list[str]:
    """Return the codes that a word such as ``2RS1/C3`` consists of, or none if any piece is no code."""
    pieces = [piece for piece in re.split(r"[/-]", word.upper()) if piece]
    joined = "".join(pieces)
    return (
        [joined] if index.adds_features(joined) else pieces if all(map(index.adds_features, pieces)) else []
    )
