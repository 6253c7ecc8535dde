"""A model from its tables: its materials, sections and loads, and through `tabled_geometry.py` the rest."""

from collections.abc import Iterator, Mapping

from calcdoc.importing.models.formats import model_layouts as layouts
from calcdoc.importing.models.formats.bars import bar_named
from calcdoc.importing.models.formats.model_tables import ModelTables, Row, rows_of
from calcdoc.importing.models.formats.tabled_geometry import GeometryReader
from calcdoc.importing.models.structure import (
    FREEDOMS,
    BeamBars,
    Cage,
    Case,
    CaseKind,
    Combo,
    FrameSection,
    Material,
    Pattern,
    Place,
    Structure,
    beam_bars,
    case_kind,
    form_of,
    one_direction,
)
from calcdoc.importing.tables import layouts as shared
from calcdoc.importing.tables.faults import refusal
from calcdoc.model.sections import BarSize
from calcdoc.parsing.spelling import fold, fold_word, listed, quoted

_NO_ROW = Row({}, {}, Place())
_KINDS: dict[shared.Layout, CaseKind] = {
    layouts.STATIC_LOADS: "static",
    layouts.NONLINEAR: "nonlinear",
    layouts.SPECTRA: "spectrum",
}


def read_tabled_model(tables: ModelTables, *, is_whole: bool) -> Structure:
    """A file that `is_whole` has every table in which the model has rows. Raises `TableError`."""
    _require_geometry(tables)
    control, is_sap = next(tables.rows(layouts.PROGRAM), _NO_ROW), bool(tables.of(layouts.FRAMES))
    program = f"{'SAP2000' if is_sap else 'ETABS'} {control.word('version')[:20]}".strip()
    found = Structure(program, _units(tables), code=control.word("code") or _code_in_titles(tables.titles))
    if active := next(tables.rows(layouts.FREEDOMS), None):
        found.freedoms = frozenset(filter(active.says_yes, FREEDOMS))
    found.materials = {fold(material.name): material for material in _materials(tables)}
    found.sections = _sections(tables)
    GeometryReader(tables, found).read()
    _read_loads(tables, found, is_sap=is_sap)
    wanted = [] if is_whole else [layouts.LOCAL_AXES, layouts.RELEASED, layouts.RESTRAINTS, layouts.PANELS]
    found.is_whole = is_whole
    found.absent = [layout.name for layout in wanted if not tables.of(layout)]
    return found


def _require_geometry(tables: ModelTables) -> None:
    needed = [layouts.POINTS, layouts.COLUMNS, layouts.ASSIGNED_SECTIONS]
    spanning = [layouts.BEAMS, layouts.PANELS]
    if tables.of(layouts.FRAMES):
        needed, spanning = [layouts.POINTS, layouts.ASSIGNED_SECTIONS], [layouts.FRAMES]
    elif tables.of(layouts.POINT_BAYS) and not tables.of(layouts.POINTS):
        needed, spanning = [layouts.COLUMN_BAYS, layouts.ASSIGNED_SECTIONS, shared.STOREYS], [layouts.BEAM_BAYS]
    needed += [] if any(map(tables.of, spanning)) else spanning[:1]
    if lacking := [quoted(layout.name) for layout in needed if not tables.of(layout)]:
        remedy = "Export every table of the model's definition, or the model as .e2k or .s2k"
        raise refusal(f"The model's tables lack {listed(lacking, 'and')}", remedy)


def _units(tables: ModelTables) -> tuple[str, str]:
    """They only suggest the units of the report, since each table gives its own."""
    lengths = [table.units.get("x", "mm") for table in (*tables.of(layouts.POINTS), *tables.of(layouts.POINT_BAYS))]
    stress = next((table.units.get("fc", "") for table in tables.of(shared.CONCRETES)), "")
    return fold(stress).partition("/")[0], fold(lengths[0])


def _code_in_titles(titles: list[str]) -> str:
    openings = ("concreteframedesignpreferences", "preferencesconcretedesign")
    return next((title.rpartition(" - ")[2] for title in titles if fold_word(title).startswith(openings)), "")


def _materials(tables: ModelTables) -> Iterator[Material]:
    general, moduli = tables.by_name(layouts.MATERIALS), tables.by_name(layouts.MODULI)
    concretes, steels = tables.by_name(shared.CONCRETES), tables.by_name(shared.STEELS)
    for key, row in (general | steels | concretes).items():
        is_concrete = key in concretes or fold(row.word("kind")) == "concrete"
        strength = row.amounts.get("fc" if is_concrete else "fy")
        yield Material(row.word("name"), is_concrete, strength, moduli.get(key, _NO_ROW).amounts.get("modulus"))


def _sections(tables: ModelTables) -> dict[str, FrameSection]:
    """ETABS has a table for each shape, and a summary of them all."""
    cages, bars = tables.by_name(shared.REINFORCEMENT), tables.by_name(shared.BAR_SIZES)
    of_beams = {key: _beam_bars(row) for key, row in tables.by_name(layouts.BEAM_BARS).items()}
    shapes = {
        fold(row.word("name")): row.word("shape") or table.title.rpartition(" - ")[2]
        for table in tables.of(layouts.SECTIONS)
        for row in rows_of(table)
    }
    found = {}
    for key, row in tables.by_name(layouts.SECTIONS).items():
        shape = row.word("shape") or shapes[key]
        form, depth = form_of(shape), row.amounts.get("depth", 0.0)
        width = row.amounts.get({"circle": "depth", "flanged": "web"}.get(form, "width"), 0.0)
        cage = _cage(cages[key], bars) if key in cages else None
        form = form if min(depth, width) > 0 else "other"
        modifier = row.amounts.get("modifier", 1.0)
        found[key] = FrameSection(
            row.word("name"), row.word("material"), shape, form, depth, width, modifier, cage, of_beams.get(key)
        )
    return found


def _beam_bars(row: Row) -> BeamBars | None:
    top, bottom = ([row.amounts.get(f"{face}_{end}", 0.0) for end in "IJ"] for face in ("top", "bottom"))
    return beam_bars(row.word("steel"), top, bottom)


def _cage(row: Row, bars: Mapping[str, Row]) -> Cage:
    def count(field: str) -> int:
        return int(typed) if (typed := row.word(field)).isdecimal() and len(typed) < 4 else 0

    def bar(field: str) -> BarSize | None:
        return bar_named(row.word(field), bars.get(fold(row.word(field)), _NO_ROW).amounts.get("diameter"))

    return Cage(
        steel=row.word("steel"),
        tie_steel=row.word("tie_steel"),
        cover=row.amounts.get("cover"),
        bar=bar("bar"),
        corner_bar=bar("corner_bar"),
        along_2=count("bars_2"),
        along_3=count("bars_3"),
        ring=count("bars_round"),
        tie=bar("tie"),
        spacing=row.amounts.get("spacing"),
        legs_2=count("ties_2"),
        legs_3=count("ties_3"),
        spiral="spiral" in fold(row.word("confinement")),
        designed=fold(row.word("designed")) in ("yes", "design"),
    )


def _read_loads(tables: ModelTables, found: Structure, *, is_sap: bool) -> None:
    lateral = tables.by_name(layouts.SEISMIC)
    for key, row in tables.by_name(shared.PATTERNS).items():
        of_it = lateral.get(key, _NO_ROW)
        along = one_direction([of_it.word("way"), *filter(of_it.says_yes, "xy")])
        found.patterns[key] = Pattern(fold_word(row.word("kind")), along)
    preset = list(tables.rows(layouts.P_DELTA))
    if preset and fold(preset[0].word("method")) != "none":
        found.p_delta = {fold(row.word("load")): row.amounts.get("factor", 1.0) for row in preset if row.word("load")}
    found.cases = _cases(tables, preset=(found.p_delta is not None) if preset or is_sap else None)
    if found.p_delta is None:
        found.p_delta = _starting_loads(found.cases)
    designs = tables.by_name(layouts.DESIGN_COMBINATIONS)
    for key, rows in tables.grouped(layouts.COMBINATIONS).items():
        first, flags = rows[0], rows[0].words | designs.get(key, _NO_ROW).words
        uses = frozenset(use for use in ("concrete", "steel") if fold(flags.get(use, "")) in ("strength", "yes"))
        terms = tuple((row.word("load"), row.amount("factor")) for row in rows if row.word("load"))
        found.combos[key] = Combo(first.word("name"), first.word("method"), terms, uses, first.place)


def _starting_loads(cases: Mapping[str, Case]) -> dict[str, float] | None:
    """Those of the lightest case with P-delta from whose end a linear one takes its stiffness."""
    starts = filter(None, (cases.get(fold(case.start)) for case in cases.values() if case.kind != "nonlinear"))
    loads = ({fold(name): factor for name, factor in case.patterns} for case in starts if case.second_order)
    return min(loads, key=lambda factors: sum(factors.values()), default=None)


def _cases(tables: ModelTables, *, preset: bool | None) -> dict[str, Case]:
    summary, details = tables.by_name(layouts.CASES), {layout: tables.grouped(layout) for layout in _KINDS}
    kinds = {key: (rows[0].word("name"), _KINDS[layout]) for layout in _KINDS for key, rows in details[layout].items()}
    kinds |= {key: (row.word("name"), case_kind(row.word("kind"))) for key, row in summary.items()}
    with_p_delta = {
        key for key, rows in details[layouts.NONLINEAR].items() if "pdelta" in fold_word(rows[0].word("geometry"))
    }
    cases = {}
    for key, (name, kind) in kinds.items():
        rows = [row for grouped in details.values() for row in grouped.get(key, ()) if row.word("load")]
        ways = [row.word("load")[-1:] for row in rows if kind == "spectrum"]
        along = None if any(row.amounts.get("angle", 0.0) % 180 for row in rows) else one_direction(ways)
        patterns = tuple((row.word("load"), row.amounts.get("factor", 1.0)) for row in rows if kind != "spectrum")
        # A linear case may take the stiffness that a nonlinear one ends with, by itself or through its modes.
        start = summary.get(fold(summary.get(key, _NO_ROW).word("modes")) or key, _NO_ROW).word("start")
        second_order = key in with_p_delta if kind == "nonlinear" else fold(start) in with_p_delta or preset
        cases[key] = Case(name, kind, patterns, along, second_order, start)
    return cases
