"""The calculation `rudder-section`: a section's shape, its table of offsets, and the skin laid flat."""

from dataclasses import dataclass

from design.rudder import choices, planform
from design.rudder import section_rules as rules
from design.rudder.blade_inputs import SHAPE, TOPIC, WHY_NACA, WHY_RECTANGLE, BladeThickness
from design.rudder.outline import DRAWN_PROFILES, Section, area_ratio
from design.rudder.vocabulary import GEOMETRY, OURS, QUANTITIES
from rudderweb.calculations.inputs import ask
from rudderweb.calculations.result import Evidence, Result
from rudderweb.calculations.sheet import Calculation, Sheet
from rudderweb.wording import _

# The stations of the published NACA tables, in per cent of the chord.
OFFSET_STATIONS = (0, 1.25, 2.5, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 95, 100)

_SHAPES: dict[str, tuple[str, str, Evidence]] = {
    "naca": (
        _("5·τ·c·(0.2969·√x − 0.1260·x − 0.3516·x² + 0.2843·x³ − 0.1015·x⁴), in millimetres"),
        _("Abbott and von Doenhoff, Theory of Wing Sections, Appendix I"),
        "read",
    ),
    "flat_side": (_("NACA up to 0.4 of the chord, then straight to the same trailing edge"), OURS, "ours"),
    "single_plate": (_("Half the plate's thickness"), GEOMETRY, "derived"),
}


@dataclass(frozen=True, kw_only=True)
class _Cut:
    mean_chord_m: float = ask(_("Mean chord"), hint=_("The blade's width, front to back."), between=(0.05, 30))
    span_m: float | None = ask(_("Span"), hint=_("Skin area and volume need it."), between=(0.05, 30), default=None)
    profile: choices.DrawnProfile = ask(
        _("Profile"),
        choices={name: choices.PROFILES[name] for name in DRAWN_PROFILES},
        default="naca",
        because=WHY_NACA,
    )
    station_ratio: float = ask(
        _("Station, as a share of the chord"),
        hint=_("Where the half thickness and the girth are wanted."),
        between=(0, 1),
        default=0.3,
        because=_("A NACA section is thickest here"),
    )
    taper_ratio: float = ask(
        _("Taper ratio"),
        hint=_("Bottom chord over top chord."),
        between=(0.2, 1.5),
        default=1.0,
        because=WHY_RECTANGLE,
        group=SHAPE,
    )


@dataclass(frozen=True, kw_only=True)
class SectionInputs(BladeThickness, _Cut):
    pass


def shape_section(given: SectionInputs) -> Result:
    sheet = Sheet(QUANTITIES, SectionInputs)
    chord_m, station = given.mean_chord_m, given.station_ratio
    section = Section(given.profile, chord_m, planform.fix_thickness(sheet, given, chord_m, given.profile))
    how, source, evidence = _SHAPES[given.profile]
    at_station = {"station_ratio": station, "thickness_ratio": section.thickness_ratio, "mean_chord_m": chord_m}
    half_mm = 1000 * section.half_thickness_m(station)
    sheet.state("half_thickness_mm", half_mm, how=how, source=source, evidence=evidence, **at_station)
    girth_mm, how = 1000 * section.girth_m(station), _("The length along one side, summed over 200 pieces")
    sheet.state("girth_mm", girth_mm, how=how, source=GEOMETRY, evidence="derived", **at_station)
    describe_section(sheet, section)
    if given.span_m:
        planform.end_chords(sheet, chord_m, given.taper_ratio)
        develop_skin(sheet, section, given.span_m)
    else:
        sheet.absent("skin_area_m2", "developed_root_width_m", "developed_tip_width_m", "volume_m3")
    return sheet.result(offsets=offsets(section))


def describe_section(sheet: Sheet, section: Section) -> None:
    ratio, chord_m = section.thickness_ratio, section.chord_m
    if section.profile == "single_plate":
        for figure, value in (("nose_radius_mm", 0.0), ("trailing_edge_mm", 1000 * section.thickness_m)):
            sheet.state(figure, value, how=_("A plate is a rectangle"), source=GEOMETRY, evidence="derived")
    else:
        sheet.step(rules.nose_radius_mm, thickness_ratio=ratio, mean_chord_m=chord_m)
        sheet.step(rules.trailing_edge_mm, thickness_ratio=ratio, mean_chord_m=chord_m)
    measure_section(sheet, section)


def measure_section(sheet: Sheet, section: Section) -> None:
    ratio, chord_m = section.thickness_ratio, section.chord_m
    fullness = area_ratio(section.profile)
    sheet.step(rules.section_area_m2, section_fullness=fullness, thickness_ratio=ratio, mean_chord_m=chord_m)
    sheet.state(
        "perimeter_m",
        section.perimeter_m,
        how=_("The length along both sides, summed over 200 pieces each"),
        source=GEOMETRY,
        evidence="derived",
        thickness_ratio=ratio,
        mean_chord_m=chord_m,
    )


def develop_skin(sheet: Sheet, section: Section, span_m: float) -> None:
    """The skin laid flat, and the volume. The sheet already holds the chords at both ends."""
    perimeter_m, chord_m = section.perimeter_m, section.chord_m
    root_m, tip_m = sheet.figures["root_chord_m"], sheet.figures["tip_chord_m"]
    sheet.step(rules.skin_area_m2, perimeter_m=perimeter_m, span_m=span_m)
    sheet.step(rules.developed_root_width_m, perimeter_m=perimeter_m, root_chord_m=root_m, mean_chord_m=chord_m)
    sheet.step(rules.developed_tip_width_m, perimeter_m=perimeter_m, tip_chord_m=tip_m, mean_chord_m=chord_m)
    sheet.step(
        rules.volume_m3,
        span_m=span_m,
        section_area_m2=section.area_m2,
        mean_chord_m=chord_m,
        root_chord_m=root_m,
        tip_chord_m=tip_m,
    )


def offsets(section: Section) -> list[dict[str, float]]:
    return [
        {
            "x_mm": 10 * percent * section.chord_m,
            "half_thickness_mm": 1000 * section.half_thickness_m(percent / 100),
            "girth_mm": 1000 * section.girth_m(percent / 100),
        }
        for percent in OFFSET_STATIONS
    ]


RUDDER_SECTION = Calculation(
    "rudder-section",
    _("Rudder section"),
    SectionInputs,
    shape_section,
    summary=_("The shape of a NACA, flat-sided or plate section, with offsets for a template and the skin laid flat."),
    topic=TOPIC,
    headline=("thickness_m", "nose_radius_mm", "section_area_m2", "perimeter_m"),
    example={"mean_chord_m": 0.4, "thickness_m": 0.05, "span_m": 0.47},
)
