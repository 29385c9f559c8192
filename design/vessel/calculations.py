"""The five calculations of a vessel's sheet, as pages and routes."""

from design.vessel.capacity import CapacityInputs, estimate_capacity
from design.vessel.freeboard import FreeboardInputs, assign_freeboard
from design.vessel.hull_inputs import Arrangement
from design.vessel.pictures.bars import draw_weights
from design.vessel.pictures.canvas import Canvas, Translate
from design.vessel.pictures.load_line_mark import load_line_mark
from design.vessel.pictures.metacentre import metacentre
from design.vessel.pictures.side_view import draw_side_view, profile_of, side_view
from design.vessel.stability import StabilityInputs, assess_stability
from design.vessel.tonnage import TonnageInputs, measure_tonnage
from design.vessel.weight_inputs import WeightInputs
from design.vessel.weights import estimate_weights
from rudderweb.calculations.inputs import inputs_of
from rudderweb.calculations.result import Result
from rudderweb.calculations.sheet import Calculation
from rudderweb.wording import _

_TOPIC = _("The vessel")
_DIMENSIONS = {"length_m": 72, "breadth_m": 12.5, "depth_m": 6.5, "draught_m": 4.8, "block_coefficient": 0.7}
_DECK = {"standard_sheer": True, "forecastle_length_m": 7.2, "poop_length_m": 14}
_HATCHES = {"hatch_length_m": 36, "hatch_breadth_m": 8}
_COASTER = {**_DIMENSIONS, **_DECK, **_HATCHES, "deckhouse_tiers": 2}


def _arrangement(*words: str) -> tuple[str, ...]:
    return tuple(entry.name for entry in inputs_of(Arrangement) if entry.name.startswith(words))


def _weights_picture(given: WeightInputs, result: Result, say: Translate) -> str:
    canvas = Canvas(_("Side view, and where the weight goes"), say)
    below = draw_side_view(canvas, profile_of(given), result.figures) + 14
    return canvas.svg(draw_weights(canvas, result.figures, below))


WEIGHTS = Calculation(
    "weights",
    _("Weights"),
    WeightInputs,
    estimate_weights,
    summary=_("Lightship, deadweight and centres of gravity of a steel ship. An estimate, not an inclining test."),
    topic=_TOPIC,
    headline=("lightship_t", "deadweight_t", "payload_t", "kg_m"),
    example={**_COASTER, "engine_power_kw": 1100},
    picture=_weights_picture,
)
CAPACITY = Calculation(
    "capacity",
    _("Hold capacity"),
    CapacityInputs,
    estimate_capacity,
    summary=_("Grain and bale capacity from the main dimensions. An estimate, not a measurement."),
    topic=_TOPIC,
    headline=("grain_capacity_m3", "bale_capacity_m3"),
    example={**_DIMENSIONS, **_HATCHES, "standard_sheer": True},
    picture=lambda given, result, say: side_view(profile_of(given), result.figures, say),
    unasked=_arrangement("forecastle", "poop", "deckhouse", "water"),
)
FREEBOARD = Calculation(
    "freeboard",
    _("Freeboard"),
    FreeboardInputs,
    assign_freeboard,
    summary=_("Load lines and bow height under the Load Line Convention. An estimate, not a certificate."),
    topic=_TOPIC,
    headline=("summer_freeboard_mm", "summer_draught_m", "freeboard_verdict", "bow_height_verdict"),
    example={name: value for name, value in (_DIMENSIONS | _DECK).items() if name != "breadth_m"},
    picture=lambda given, result, say: load_line_mark(result.figures, say),
    unasked=("breadth_m", *_arrangement("camber", "deckhouse", "hold", "double", "hatch", "water")),
)
TONNAGE = Calculation(
    "tonnage",
    _("Tonnage"),
    TonnageInputs,
    measure_tonnage,
    summary=_("GT and NT by the 1969 Convention, or by Indonesia's method under 24 m. An estimate, not a certificate."),
    topic=_TOPIC,
    headline=("gross_tonnage", "net_tonnage", "enclosed_volume_m3"),
    example={**_COASTER, "cargo_volume_m3": 3700},
    unasked=_arrangement("hold", "double", "water"),
)
STABILITY = Calculation(
    "stability",
    _("Initial stability"),
    StabilityInputs,
    assess_stability,
    summary=_("GM and roll period of a single hull, without outriggers. An estimate, not an inclining test."),
    topic=_TOPIC,
    headline=("gm_m", "gm_verdict", "roll_period_s"),
    example={**_DIMENSIONS, "kg_m": 4.3, "minimum_gm_m": 0.15},
    picture=lambda given, result, say: metacentre(given.breadth_m, given.draught_m, given.depth_m, result.figures, say),
    unasked=_arrangement("standard", "sheer", "camber", "forecastle", "poop", "deckhouse", "hold", "double", "hatch"),
)

CALCULATIONS = (WEIGHTS, CAPACITY, FREEBOARD, TONNAGE, STABILITY)
