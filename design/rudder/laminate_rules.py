"""Hand-laid E-glass in polyester, and the quantities in a blade of two half shells."""

import math

MAT_CONTENT, ROVING_CONTENT = 0.30, 0.48
UPRIGHT_RIB_STATION = 0.6


def glass_kg_m2(mat_kg_m2: float, roving_kg_m2: float) -> float:
    """Source (read): ISO 12215-5:2008, Annex C."""
    return mat_kg_m2 + roving_kg_m2


def glass_content(mat_kg_m2: float, roving_kg_m2: float) -> float:
    """Source (read): ISO 12215-5:2008, Annex C."""
    return (mat_kg_m2 + roving_kg_m2) / (mat_kg_m2 / MAT_CONTENT + roving_kg_m2 / ROVING_CONTENT)


def laminate_thickness_mm(glass_kg_m2: float, glass_content: float) -> float:
    """Without the gelcoat.

    Source (read): ISO 12215-5:2008, Annex C.
    """
    return glass_kg_m2 * (2.56 / glass_content - 1.36) / 3.072


def tensile_strength_mpa(glass_content: float) -> float:
    """Source (read): ISO 12215-5:2008, Annex C."""
    return 800 * glass_content**2 - 80 * glass_content + 37


def flexural_strength_mpa(glass_content: float) -> float:
    """Source (read): ISO 12215-5:2008, Annex C."""
    return 502 * glass_content**2 + 107


def modulus_mpa(glass_content: float) -> float:
    """Source (read): ISO 12215-5:2008, Annex C."""
    return 38_000 * glass_content - 5_000


def design_stress_mpa(flexural_strength_mpa: float) -> float:
    """Source (read): ISO 12215-5:2008; the 0.8 is for a laminate that nobody tested."""
    return 0.5 * 0.8 * flexural_strength_mpa


def minimum_glass_kg_m2(length_m: float) -> float:
    """Source (ours): Our own choice: the least skin of a hull's bottom in ISO 12215-5:2008, borrowed."""
    return 0.1 * length_m + 0.15


def rib_spacing_m(span_m: float, transverse_rib_count: int) -> float:
    """Source (derived): Geometry."""
    return span_m / (transverse_rib_count + 1)


def peak_pressure_mpa(design_force_n: float, area_m2: float) -> float:
    """Source (ours): Our own choice: twice the mean, for the peak at the nose."""
    return 2 * design_force_n / (10**6 * area_m2)


def required_thickness_mm(rib_spacing_m: float, peak_pressure_mpa: float, laminate_design_stress_mpa: float) -> float:
    """Source (read): ISO 12215-5:2008, clause 10."""
    return 1000 * rib_spacing_m * math.sqrt(0.5 * peak_pressure_mpa / laminate_design_stress_mpa)


def outer_area_m2(skin_area_m2: float, section_area_m2: float) -> float:
    """Source (derived): Geometry."""
    return skin_area_m2 + 2 * section_area_m2


def rib_area_m2(transverse_rib_count: int, section_area_m2: float, span_m: float, upright_rib_width_m: float) -> float:
    """Source (ours): Our own choice: one upright rib, at 0.6 of the chord."""
    return transverse_rib_count * section_area_m2 + span_m * upright_rib_width_m


def laminate_area_m2(outer_area_m2: float, rib_area_m2: float, span_m: float, mean_chord_m: float) -> float:
    """Source (ours): Our own choice: tape 0.05 m wide round the seam."""
    return outer_area_m2 + rib_area_m2 + 0.05 * 2 * (span_m + mean_chord_m)


def fabric_kg(laminate_area_m2: float, fabric_kg_m2: float) -> float:
    """Source (derived): Net, without waste."""
    return laminate_area_m2 * fabric_kg_m2


def resin_kg(laminate_area_m2: float, glass_kg_m2: float, glass_content: float) -> float:
    """Source (read): ISO 12215-5:2008, Annex C."""
    return laminate_area_m2 * glass_kg_m2 * (1 / glass_content - 1)


def gelcoat_kg(outer_area_m2: float) -> float:
    """Source (recalled): Usual workshop practice."""
    return 0.6 * outer_area_m2


def catalyst_kg(resin_kg: float, gelcoat_kg: float) -> float:
    """Source (recalled): Usual workshop practice."""
    return 0.015 * (resin_kg + gelcoat_kg)


def core_volume_m3(
    section_area_m2: float, span_m: float, laminate_area_m2: float, laminate_thickness_mm: float
) -> float:
    """Source (derived): Geometry."""
    return max(0.0, section_area_m2 * span_m - laminate_area_m2 * laminate_thickness_mm / 1000)


def core_kg(core_volume_m3: float, core_density_kg_m3: float) -> float:
    """Source (derived): Net, without waste."""
    return core_volume_m3 * core_density_kg_m3


def mass_kg(csm_kg: float, woven_roving_kg: float, resin_kg: float, gelcoat_kg: float, core_kg: float) -> float:
    """Source (derived): Net, without waste."""
    return csm_kg + woven_roving_kg + resin_kg + gelcoat_kg + core_kg


def stock_cover_mm(thickness_at_stock_mm: float, stock_diameter_mm: float, laminate_thickness_mm: float) -> float:
    """Source (derived): Geometry."""
    return (thickness_at_stock_mm - stock_diameter_mm) / 2 - laminate_thickness_mm
