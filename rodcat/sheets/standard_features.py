"""The card's lines on what a maker supplies without a code for it."""

from collections.abc import Iterator

from rodcat.designation.model import Designation
from rodcat.designation.result.standard_features import ANGLE, HEAT, standards_of
from rodcat.interchange.comparison.sentences import value_wording
from rodcat.language import _
from rodcat.reference.kinds import feature_label
from rodcat.reference.sources import UNVERIFIED

# The card gives the angle a line of its own. The others are left out where a code of this role says them.
_ROLES = {"cage": "cage", "lubrication_groove": "lubrication", "clearance": "clearance", HEAT: "heat"}


def standard_facts(bearing: Designation) -> Iterator[str]:
    roles = {part.role for part in bearing.parts}
    for name, value, source in standards_of(bearing):
        if name in (ANGLE, "cage_guidance") or _ROLES.get(name) in roles:
            continue
        wording = value_wording(name, value, bearing)
        if name == HEAT:
            wording = _("heat-stabilised for use up to {temperature}").format(temperature=wording)
        elif name == "clearance":
            wording = f"{feature_label(name).lower()} {wording}"
        fact = _("Standard, without a code: {feature}").format(feature=wording)
        yield f"{fact} {_('(unverified)')}" if source == UNVERIFIED else fact
