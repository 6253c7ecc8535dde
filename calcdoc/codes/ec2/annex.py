"""The values that each country chooses: the recommended ones, the UK's, and the engineer's overrides."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from calcdoc.codes.ec2 import clauses
from calcdoc.model.annex import Annex
from calcdoc.sheet.sheet import Sheet
from calcdoc.sheet.units import Kind
from calcdoc.sheet.words import Phrase, Value


@dataclass(frozen=True, eq=False)
class Parameters:
    """Those that a project may override bear the names of its keys. `alpha_cc_shear` is None where it is `alpha_cc`."""

    gamma_c: float = 1.5
    gamma_s: float = 1.15
    gamma_cE: float = 1.2
    alpha_cc: float = 1.0
    alpha_cc_shear: float | None = None
    alpha_ct: float = 1.0
    theta_0: float = 0.005
    least_imperfection: float = 0.0
    k_1: float = 0.31
    shear_fck: float = 90.0
    least_bar: float = 8.0
    cover_deviation: float = 10.0
    structural_class: int = 4
    covers: Mapping[str, float] = field(default_factory=dict)
    flattest_strut_in_tension: float = 2.5
    has_own_cover_tables: bool = False


RECOMMENDED = Parameters()
UK = Parameters(
    alpha_cc=0.85,
    alpha_cc_shear=1.0,
    shear_fck=50.0,
    least_bar=12.0,
    flattest_strut_in_tension=1.25,
    has_own_cover_tables=True,
)
_SYMBOLS = {
    "alpha_cc_shear": ("alpha_cc_V", Kind.NUMBER),
    "least_imperfection": ("e_i_min", Kind.LENGTH),
    "k_1": ("k_V", Kind.NUMBER),
    "shear_fck": ("f_ck_V", Kind.STRESS),
    "least_bar": ("phi_l_min", Kind.LENGTH),
    "cover_deviation": ("Delta_c_dev", Kind.LENGTH),
    "structural_class": ("S", Kind.NUMBER),
}


def parameters_of(annex: Annex) -> Parameters:
    overrides: dict[str, Any] = dict(annex.overrides)
    return replace(UK if annex.name == "UK" else RECOMMENDED, covers=annex.covers, **overrides)


def record_annex(sheet: Sheet, annex: Annex) -> None:
    """The annex's own values that hold, and then the engineer's in place of the others."""
    sheet.heading("ec2.annex", name=Phrase(f"ec2.annex.{annex.name}"))

    def sheet_for(key: str) -> Sheet:
        return sheet.quiet() if key in annex.overrides else sheet

    _record_common(sheet_for)
    (_record_uk if annex.name == "UK" else _record_recommended)(sheet_for)
    for key, amount in annex.overrides.items():
        symbol, kind = _SYMBOLS.get(key, (key, Kind.NUMBER))
        sheet.note("ec2.override", key=key, value=Value(amount, kind, symbol))
    for exposure, cover in annex.covers.items():
        sheet.note("ec2.override", key=exposure, value=Value(cover, Kind.LENGTH, "c_dur"))


def _record_common(of: Callable[[str], Sheet]) -> None:
    values = RECOMMENDED
    of("gamma_c").given("ec2.concrete_factor", "gamma_c", values.gamma_c, Kind.NUMBER, clauses.PARTIAL_FACTORS)
    of("gamma_s").given("ec2.steel_factor", "gamma_s", values.gamma_s, Kind.NUMBER, clauses.PARTIAL_FACTORS)
    of("gamma_cE").given("ec2.modulus_factor", "gamma_cE", values.gamma_cE, Kind.NUMBER, clauses.GENERAL_METHOD)
    of("alpha_ct").given("ec2.tension_factor", "alpha_ct", values.alpha_ct, Kind.NUMBER, clauses.DESIGN_STRENGTH)
    of("theta_0").given("ec2.basic_inclination", "theta_0", values.theta_0, Kind.NUMBER, clauses.IMPERFECTION)
    of("k_1").given("ec2.building_factor", "k_V", values.k_1, Kind.NUMBER, clauses.BUILDING)
    of("cover_deviation").given(
        "ec2.cover_deviation", "Delta_c_dev", values.cover_deviation, Kind.LENGTH, clauses.COVER
    )


def _record_uk(of: Callable[[str], Sheet]) -> None:
    of("alpha_cc").given("ec2.long_term_factor", "alpha_cc", UK.alpha_cc, Kind.NUMBER, clauses.UK_VALUES)
    of("alpha_cc_shear").given(
        "ec2.long_term_in_shear", "alpha_cc_V", UK.alpha_cc_shear or 1.0, Kind.NUMBER, clauses.UK_VALUES
    )
    of("least_bar").given("ec2.least_bar_allowed", "phi_l_min", UK.least_bar, Kind.LENGTH, clauses.UK_VALUES)
    of("flattest_strut_in_tension").given(
        "ec2.strut_in_tension", "t_max_t", UK.flattest_strut_in_tension, Kind.NUMBER, clauses.UK_VALUES
    )
    of("shear_fck").given("ec2.strongest_in_shear", "f_ck_V", UK.shear_fck, Kind.STRESS, clauses.UK_SHEAR_LIMIT)


def _record_recommended(of: Callable[[str], Sheet]) -> None:
    values = RECOMMENDED
    of("alpha_cc").given("ec2.long_term_factor", "alpha_cc", values.alpha_cc, Kind.NUMBER, clauses.DESIGN_STRENGTH)
    of("least_bar").given("ec2.least_bar_allowed", "phi_l_min", values.least_bar, Kind.LENGTH, clauses.BARS)
