"""What a machine takes, and the best on the shelf for it."""

from typing import Any, NamedTuple

from sqlalchemy.orm import Session

from rodcat.catalog import Catalog
from rodcat.errors import NotFoundError
from rodcat.language import _
from rodcat.listing import Listing
from rodcat.machines.model import Machine, Position
from rodcat.machines.positions import (
    machine_meant,
    machines_like,
    machines_tagged,
    machines_with_words,
    positions_of,
    require_machines,
)
from rodcat.machines.storage import reading_machines
from rodcat.machines.tags import tag_word
from rodcat.spreadsheets.cells import typed_text
from rodcat.stock.substitutes import Match, find

_SUGGESTIONS = 5


class Spare(NamedTuple):
    position: Position
    best: Match | None  # None where nothing on the shelf goes in, or the position is not understood

    def as_dict(self) -> dict[str, Any]:
        return {**self.position.as_dict(), "shelf": self.best.as_dict() if self.best else None}


def spares_for(catalog: Catalog, tag: str) -> Listing[Spare]:
    """Return each position of the machine with this tag, and of its parts, with the best on the shelf."""
    return with_spares(catalog, *tagged(catalog, tag))


def tagged(catalog: Catalog, tag: str) -> tuple[Machine, list[Position]]:
    """Return the machine that has a tag, with its positions and those of its parts."""
    wanted = typed_text(tag)
    with reading_machines(catalog) as (session, reader):
        if not (machines := machines_tagged(session, wanted)):
            require_machines(session)
            raise NotFoundError(_no_machine_message(session, wanted[:80]))
        return machine_meant(machines, wanted), positions_of(session, reader, machines)


def with_spares(catalog: Catalog, machine: Machine, positions: list[Position]) -> Listing[Spare]:
    fitted = {(one.key, one.designation.status): one.designation for one in positions if one.understood}
    best = {same: next(iter(find(catalog, one, limit=1).matches), None) for same, one in fitted.items()}
    warnings = []
    if not positions:
        warnings.append(_("No bearing is recorded for {tag}.").format(tag=machine.tag))
    areas = {one.machine.area for one in positions if one.machine.tag == machine.tag} - {""}
    if len(areas) > 1:
        message = _("Machines in several areas have this tag: {areas}.")
        warnings.append(message.format(areas=", ".join(sorted(areas))))
    if any(one.entry.disputed for one in positions):
        warnings.append(
            _("The register gives two bearings for one place. Read the nameplate or the old bearing.")
        )
    return Listing((Spare(one, best.get((one.key, one.designation.status))) for one in positions), warnings)


def _no_machine_message(session: Session, tag: str) -> str:
    near = machines_like(session, tag, _SUGGESTIONS)
    if not near and tag_word(tag):
        near = machines_with_words(session, tag, _SUGGESTIONS) or machines_like(
            session, tag[:-1], _SUGGESTIONS
        )
    if near:
        message = _("No machine has the tag '{tag}'. Did you mean {tags}?")
        return message.format(tag=tag, tags=", ".join(dict.fromkeys(one.tag for one in near)))
    return _("No machine has the tag '{tag}'. 'rodcat machines list' shows them.").format(tag=tag)
