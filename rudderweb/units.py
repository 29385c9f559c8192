"""The unit that a name ends in, and how it is written."""

from functools import cache

from rudderweb.wording import _

UNIT_OF_SUFFIX = {
    "_m": "m",
    "_m2": "m²",
    "_m3": "m³",
    "_mm": "mm",
    "_mm2": "mm²",
    "_mm3": "mm³",
    "_knots": _("knots"),
    "_m_s": "m/s",
    "_deg": "°",
    "_deg_s": "°/s",
    "_s": "s",
    "_hours": _("hours"),
    "_days": _("days"),
    "_n": "N",
    "_nm": "N·m",
    "_kw": "kW",
    "_hp": _("hp"),
    "_mpa": "MPa",
    "_kg": "kg",
    "_t": "t",
    "_kg_m2": "kg/m²",
    "_kg_m3": "kg/m³",
    "_t_per_cm": "t/cm",
    "_hours_per_t": _("hours/t"),
    "_rps": "1/s",
    "_rpm": "rpm",
    "_percent": "%",
    "_idr": "Rp",
    "_per_length": "L",
}


@cache
def unit_of(name: str) -> str:
    """The unit of the longest known suffix; empty for a ratio, a count or a text."""
    suffixes = [suffix for suffix in UNIT_OF_SUFFIX if f"_{name}".endswith(suffix)]
    return UNIT_OF_SUFFIX[max(suffixes, key=len)] if suffixes else ""
