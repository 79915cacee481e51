"""The calculators' commands, each made from its declaration."""

from collections.abc import Callable
from inspect import Parameter, Signature
from typing import Annotated, Any

import typer

from rodcat.calculators.framework.declaration import Calculator, Form, Input, Subject
from rodcat.calculators.framework.registry import COMMANDS, calculator_named, calculator_names
from rodcat.cli import options
from rodcat.cli.options import AsJson, Maker, chosen_catalog, examples
from rodcat.cli.output import print_sheet
from rodcat.language import _
from rodcat.sheets.model import Facts, Note, Sheet, Span
from rodcat.spelling import OptionSpelling, spelling_as, spelt

# Typer's parameters are Python names, and an input may be called anything; this keeps them apart.
_INPUT = "input_"
_OPTIONS = OptionSpelling()


def register(app: typer.Typer) -> None:
    """Add the commands. Declaring one imports it, so only the one on the line is added, if one is."""
    asked = options.command_words
    for name in COMMANDS:
        if asked[:1] in ([], [name]):
            _add(app, calculator_named(name), name)
    if asked[:1] not in ([], ["calc"]):
        return
    group = typer.Typer(
        help=_("List or run the other calculators."), epilog=examples("calc", "calc heating --help")
    )
    app.add_typer(group, name="calc")

    @group.callback(invoke_without_command=True)
    def listing(context: typer.Context, as_json: AsJson = False) -> None:
        if context.invoked_subcommand is None:
            print_sheet(_list_sheet(names), as_json)
        context.obj = as_json

    names = [name for name in calculator_names() if name not in COMMANDS]
    for name in [word for word in asked[1:2] if word in names] or names:
        _add(group, calculator_named(name), f"calc {name}")


def _list_sheet(names: list[str]) -> Sheet:
    calculators = [calculator_named(name) for name in names]
    records = tuple({"name": c.name, "title": _(c.title), "summary": _(c.summary)} for c in calculators)
    rows = tuple((Span(record["name"], "strong"), record["summary"]) for record in records)
    hint = Note(Span(_("'rodcat calc NAME --help' lists a calculator's inputs, with examples."), "dim"))
    return Sheet(_("Calculators"), (Facts(rows), hint), records=records)


def _add(app: typer.Typer, calculator: Calculator, path: str) -> None:
    def command(context: typer.Context, as_json: bool, **arguments: Any) -> None:
        from rodcat.calculators.calculation import calculate  # it loads the database layer; --help does not

        typed = {one.name: arguments[_parameter_name(place)] for place, one in enumerate(calculator.inputs)}
        text = " ".join(arguments.get("text") or ())
        as_json = as_json or bool(context.obj)
        with chosen_catalog() as catalog, spelling_as(_OPTIONS):
            answer = calculate(
                calculator.name,
                text,
                maker=arguments.get("maker"),
                catalog=catalog,
                full=arguments["full"],
                inch=arguments["inch"] and not as_json,
                **typed,
            )
        print_sheet(answer.sheet, as_json)

    with spelling_as(_OPTIONS):
        _declare(command, _parameters(calculator))
    epilog = examples(*(f"{path} {example}" for example in calculator.examples))
    app.command(calculator.name, help=_(calculator.summary), epilog=epilog)(command)


def _parameter_name(place: int) -> str:
    return f"{_INPUT}{place}"


def _parameters(calculator: Calculator) -> dict[str, tuple[Any, Any]]:
    """Return each parameter's annotation and default."""
    parameters: dict[str, tuple[Any, Any]] = {"context": (typer.Context, Parameter.empty)}
    if calculator.subject is not Subject.NOTHING:
        what = {
            Subject.BEARING: _("The bearing's number."),
            Subject.BEARING_OR_SIZE: _("The bearing's number, or a diameter in mm."),
            Subject.OPTIONAL_BEARING: _("A bearing's number, to fill in what the catalog knows."),
        }[calculator.subject]
        parameters["text"] = (
            Annotated[list[str] | None, typer.Argument(help=what, show_default=False)],
            None,
        )
    for place, one in enumerate(calculator.inputs):
        parameters[_parameter_name(place)] = _option(one)
    if calculator.subject is not Subject.NOTHING:
        parameters["maker"] = (Maker, None)
    whole = typer.Option("--full", help=_("Show the whole sheet: inputs, working, tables and sources."))
    parameters["full"] = (Annotated[bool, whole], False)
    parameters["inch"] = (Annotated[bool, typer.Option("--inch", help=_("Show inches and pounds."))], False)
    parameters["as_json"] = (AsJson, False)
    return parameters


def _option(one: Input) -> tuple[Any, Any]:
    described = [_(one.label) + (f" ({one.unit.symbol})." if one.unit.symbol else "."), spelt(_(one.help))]
    if one.choices:
        described.append(_("One of: {choices}.").format(choices=", ".join(one.choices)))
    if one.default is not None:
        default = one.default if isinstance(one.default, str) else f"{one.default:g}"
        described.append(_("Default: {value}.").format(value=default))
    elif one.required and not one.prefill:
        described.append(_("Required."))
    help_text = " ".join(filter(None, described))
    if one.form is Form.FLAG:
        return Annotated[bool, typer.Option(_OPTIONS.input(one.name), help=help_text)], False
    declared = typer.Option(
        _OPTIONS.input(one.name),
        help=help_text,
        metavar="N" if one.form in (Form.NUMBER, Form.WHOLE_NUMBER) else "TEXT",
        show_default=False,
        autocompletion=(lambda: list(one.choices)) if one.choices else None,
    )
    return Annotated[list[str] | None if one.form is Form.TEXTS else str | None, declared], None


def _declare(command: Callable[..., None], parameters: dict[str, tuple[Any, Any]]) -> None:
    command.__annotations__ = {name: annotation for name, (annotation, _default) in parameters.items()}
    command.__signature__ = Signature(  # type: ignore[attr-defined]
        [
            Parameter(name, Parameter.KEYWORD_ONLY, annotation=annotation, default=default)
            for name, (annotation, default) in parameters.items()
        ]
    )
