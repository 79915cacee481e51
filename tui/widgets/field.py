"""One input of a form: its label, its box or menu, and what is wrong with it."""

from dataclasses import dataclass

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.content import Content
from textual.message import Message
from textual.widget import Widget
from textual.widgets import Input, Select, Static

from rodcat.calculators.framework import declaration
from rodcat.calculators.framework.declaration import Form
from rodcat.language import N_, _
from rodcat.sheets.layout import harmless
from rodcat.tui.widgets.text_box import TextBox

_FLAG_CHOICES = {"yes": N_("yes")}


class Field(Widget):
    @dataclass
    class Edited(Message):
        declared: declaration.Input
        text: str

    class Resized(Message):
        pass

    def __init__(self, declared: declaration.Input, text: str) -> None:
        super().__init__(id=f"field-{declared.name}")
        self.declared = declared
        self._text = text
        self._label = Static(_(declared.label), classes="label", markup=False)
        self._unit = Static(classes="unit", markup=False)
        self._show_unit()
        self._fault = Static(classes="fault", markup=False)
        self._fault.display = False
        self._editor: TextBox | Select[str]
        if choices := _FLAG_CHOICES if declared.form is Form.FLAG else declared.choices:
            options = [(Content(_(label)), value) for value, label in choices.items()]
            blank = _("no") if declared.form is Form.FLAG else _("not given")
            self._editor = Select(options, prompt=blank, value=text or Select.NULL, compact=True)
        else:
            self._editor = TextBox(text)

    def compose(self) -> ComposeResult:
        yield self._label
        if self.declared.unit.symbol:
            yield Horizontal(self._editor, self._unit)
        else:
            yield self._editor
        yield self._fault

    def on_resize(self) -> None:
        self.post_message(self.Resized())

    def label_lines(self) -> int:
        return self._label.get_content_height(self.size, self.size, self.size.width or 1)

    def align_under(self, label_lines: int) -> int:
        """Give the label that many lines, and return the field's height."""
        self._label.styles.height = label_lines
        return label_lines + max(self._editor.size.height, 1) + self._fault.size.height * self._fault.display

    def put(self, text: str) -> None:
        if text != self._text:
            self._text = text
            self._show_unit()
            with self.prevent(Input.Changed, Select.Changed):
                if isinstance(self._editor, TextBox):
                    self._editor.put(text)
                else:
                    self._editor.value = text or Select.NULL

    def annotate(self, fault: str | None, stand_in: str) -> None:
        """``stand_in`` is what is used while the field is blank."""
        if harmless(fault or "") != self._fault.content:
            self._fault.update(harmless(fault or ""))
        self._fault.display = bool(fault)
        self.set_class(fault is not None, "-faulty")
        if isinstance(self._editor, TextBox):
            self._editor.placeholder = stand_in
        elif self.declared.form is not Form.FLAG:
            self._editor.prompt = stand_in or _("not given")

    def on_descendant_focus(self) -> None:
        self.add_class("-current")

    def on_descendant_blur(self) -> None:
        self.set_class(self.has_focus_within, "-current")

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self._edit(event.value)

    def on_select_changed(self, event: Select.Changed) -> None:
        event.stop()
        self._edit(event.value if isinstance(event.value, str) else "")

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.screen.focus_next()

    def _show_unit(self) -> None:
        """The base unit stands beside the box only while the text has none of its own."""
        has_own = not self._text.strip().rstrip(".,")[-1:].isdigit() and any(map(str.isdigit, self._text))
        self._unit.update("" if has_own else self.declared.unit.symbol)

    def _edit(self, text: str) -> None:
        if text != self._text:
            self._text = text
            self._show_unit()
            self.post_message(self.Edited(self.declared, text))
