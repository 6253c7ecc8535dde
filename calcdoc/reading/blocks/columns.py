"""Columns: their restraint and their loads."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass

from calcdoc.model.axis import Axis
from calcdoc.model.frame import (
    AdjoiningColumn,
    Beam,
    Column,
    End,
    EndWord,
    FloorConcrete,
    Framing,
    Joint,
    Restraint,
    StiffnessRatio,
)
from calcdoc.model.loads import Ends, Load
from calcdoc.model.problems import KeyPath
from calcdoc.model.sections import Concrete, Steel
from calcdoc.model.seismic import SeismicRole
from calcdoc.parsing.diagnostics import Broken, Diagnostics, look_up, present
from calcdoc.parsing.schema.fields import forbid, need
from calcdoc.parsing.schema.frame import (
    AdjoiningEntry,
    BeamEntry,
    ColumnEntry,
    EndEntry,
    FloorConcreteEntry,
    FramingEntry,
    StoreyEntry,
)
from calcdoc.parsing.schema.loads import EndsEntry, FactoredLoadEntry, LoadEntry
from calcdoc.parsing.spelling import fold, quoted
from calcdoc.reading.blocks.seismic import check_beam, read_beam_steel, read_role
from calcdoc.reading.blocks.sizing import SizingReader

_ROUND_OFF = 1 + 1e-9
# A beam in double curvature resists with 6 EI/l.
_PSI_PER_FLEXIBILITY = 6


@dataclass
class ColumnReader:
    """`combination_names` gathers one spelling for each name of a combination, by its folded spelling."""

    concretes: Mapping[str, Concrete]
    storeys: Mapping[str, StoreyEntry]
    combination_names: dict[str, str]
    negate_bottom: bool
    sizing: SizingReader
    diagnostics: Diagnostics
    steels: Mapping[str, Steel]
    code: str | None

    def column(self, name: str, entry: ColumnEntry) -> Column:
        path = ("columns", name)
        about: dict[Axis, Restraint] = {}
        for axis in Axis:
            with suppress(Broken):
                about[axis] = self._restraint(getattr(entry, f"about_{axis}"), entry, (*path, f"about_{axis}"))
        unchecked = [axis for axis in about if about[axis] == "not_checked"]
        loads, factored_loads = {}, {}
        with suppress(Broken):
            loads = self._loads(entry.loads or {}, unchecked, (*path, "loads"))
        with suppress(Broken):
            given = {
                self.combination_names.setdefault(fold(typed), typed): load
                for typed, load in (entry.factored_loads or {}).items()
            }
            factored_loads = self._loads(given, unchecked, (*path, "factored_loads"))
        if entry.loads and entry.factored_loads:
            self.diagnostics.error(
                (*path, "factored_loads"), "The column has both 'loads' and 'factored_loads'", "Keep one of the two"
            )
        if entry.factored_loads:
            forbid(entry, ("tributary", "live_reduction"), path, "a column with factored loads", self.diagnostics)
        tributary = self.sizing.tributary(entry.tributary, (*path, "tributary")) if entry.tributary else None
        return Column(
            name=name,
            storey=entry.storey or "",
            section=entry.section,
            about=about,
            count=entry.count,
            loads=loads,
            factored_loads=factored_loads,
            position=entry.position,
            path=path,
            tributary=tributary,
            live_reduction=entry.live_reduction,
            floor_concrete=self.floor_concrete(entry.floor_concrete, (*path, "floor_concrete")),
            seismic=self._role(entry, (*path, "seismic")),
            effective_creep=entry.effective_creep,
        )

    def _role(self, entry: ColumnEntry, path: KeyPath) -> SeismicRole:
        return read_role(entry.seismic, self.code, path, self.diagnostics) if entry.seismic else SeismicRole()

    def floor_concrete(self, entry: FloorConcreteEntry | None, path: KeyPath) -> FloorConcrete | None:
        if entry is None:
            return None
        if not entry.model_fields_set:
            self.diagnostics.stop(path, "Nothing is said of the floor", "Add its 'concrete', a 'treatment', or both")
        return FloorConcrete(
            None if entry.concrete is None else look_up(self.concretes, entry.concrete), entry.treatment
        )

    def _restraint(self, entry: Restraint | FramingEntry, column: ColumnEntry, path: KeyPath) -> Restraint:
        if not isinstance(entry, FramingEntry):
            return entry
        no_table = "Only a rule of 'forces' can take this from a table", "Type it here"
        need(column, ("storey",), path[:-1], "a column that can buckle", self.diagnostics)
        with suppress(Broken):
            if isinstance(entry.clear_height, str):
                self.diagnostics.error((*path, "clear_height"), *no_table)
            elif not entry.length and entry.clear_height > self._storey_height(column) * _ROUND_OFF:
                self.diagnostics.error(
                    (*path, "clear_height"),
                    f"The clear height is more than the height of storey {quoted(present(column.storey))}",
                    "Correct one of the two; a column that passes a floor needs its own 'length' about this axis",
                )
        for key in entry.given("top", "bottom"):
            with suppress(Broken):
                if isinstance(end := getattr(entry, key), EndEntry) and isinstance(end.adjoining, str):
                    self.diagnostics.error((*path, key, "adjoining"), *no_table)
        return self.restraint(entry, path)

    def _storey_height(self, column: ColumnEntry) -> float:
        return look_up(self.storeys, present(column.storey)).height

    def restraint(self, entry: Restraint | FramingEntry, path: KeyPath) -> Restraint:
        """What is to come from a table is left out: such a clear height is zero."""
        if not isinstance(entry, FramingEntry):
            return entry
        self._check_ends_or_k(entry, path)
        ends = {}
        for key in entry.given("top", "bottom"):
            with suppress(Broken):
                ends[key] = self._end(getattr(entry, key), (*path, key))
        braced, sway = (entry.k.braced, entry.k.sway) if entry.k else (None, None)
        height = 0.0 if isinstance(entry.clear_height, str) else entry.clear_height
        if entry.length and height > entry.length * _ROUND_OFF:
            message = "The clear height is more than the length between joint centres"
            self.diagnostics.error((*path, "clear_height"), message, "Correct one of the two")
        own = entry.length, entry.imperfection, entry.curvature_factor
        return Framing(height, ends.get("top"), ends.get("bottom"), braced, sway, entry.transverse_load, *own)

    def _check_ends_or_k(self, entry: FramingEntry, path: KeyPath) -> None:
        given, diagnostics = entry.given("top", "bottom", "k"), self.diagnostics
        if not given:
            diagnostics.error(path, "Neither the ends nor k is given", "Add 'top' and 'bottom', or k: {braced, sway}")
        elif given in (["top"], ["bottom"]):
            missing = "bottom" if given == ["top"] else "top"
            remedy = "Add it, as fixed, pinned, free, {psi} or {adjoining, beams}"
            diagnostics.error((*path, missing), f"The key '{missing}' is missing", remedy)
        elif "k" in given and not diagnostics.has_fault_in(*path, "k"):
            if len(given) > 1:
                diagnostics.error((*path, "k"), "Both the ends and k are given", "Keep 'top' and 'bottom', or 'k'")
            elif not present(entry.k).given("braced", "sway"):
                diagnostics.error((*path, "k"), "No value of k is given", "Add 'braced', 'sway' or both")

    def _end(self, entry: EndWord | EndEntry, path: KeyPath) -> End:
        if isinstance(entry, str):
            return entry
        if entry.flexibility is not None:
            forbid(entry, ("psi", "adjoining", "beams"), path, "an end whose flexibility is given", self.diagnostics)
            return StiffnessRatio(_PSI_PER_FLEXIBILITY * entry.flexibility, entry.flexibility)
        if entry.psi is not None:
            forbid(entry, ("adjoining", "beams"), path, "an end whose psi is given", self.diagnostics)
            return StiffnessRatio(entry.psi)
        if not entry.beams:
            self.diagnostics.stop(
                path, "The joint has no beams", "Add 'beams' or 'psi'; with no restraint, write pinned"
            )
        beams = tuple(self._beam(beam, (*path, "beams", place)) for place, beam in enumerate(entry.beams))
        beyond = None if isinstance(entry.adjoining, str) else entry.adjoining
        return Joint(self._adjoining(beyond, (*path, "adjoining")) if beyond else None, beams)

    def _beam(self, entry: BeamEntry, path: KeyPath) -> Beam:
        beam = Beam(
            width=entry.b,
            depth=entry.h,
            span=entry.span,
            concrete=None if entry.concrete is None else look_up(self.concretes, entry.concrete),
            flange_factor=entry.flange_factor,
            count=entry.count,
            side=entry.side,
            **read_beam_steel(entry, self.steels),
        )
        check_beam(beam, path, self.diagnostics)
        return beam

    def _adjoining(self, entry: AdjoiningEntry, path: KeyPath) -> AdjoiningColumn:
        """One that is named gets its section and length once every column is known."""
        if entry.column is not None:
            forbid(entry, ("section", "length"), path, "a column that is named", self.diagnostics)
            return AdjoiningColumn("", 0.0, entry.column)
        need(entry, ("section", "length"), path, "a column that is not named", self.diagnostics)
        return AdjoiningColumn(present(entry.section), present(entry.length))

    def _loads(self, entries: Mapping[str, LoadEntry], unchecked: list[Axis], path: KeyPath) -> dict[str, Load]:
        loads = {}
        for name, entry in entries.items():
            for axis in unchecked:
                self._refuse_moments(entry, axis, (*path, name))
            with suppress(Broken):
                load = Load(entry.P, self._ends(entry.Mx) or Ends(), self._ends(entry.My) or Ends(), entry.Vx, entry.Vy)
                if _middle(entry.Mx) is not None or _middle(entry.My) is not None:
                    load = load._replace(middle_x=_middle(entry.Mx), middle_y=_middle(entry.My))
                loads[name] = self._factored(load, entry, (*path, name)) if type(entry) is FactoredLoadEntry else load
        return loads

    def _refuse_moments(self, entry: LoadEntry, axis: Axis, path: KeyPath) -> None:
        for key in entry.given(f"M{axis}", f"M{axis}_sway"):
            with suppress(Broken):
                if any(self._ends(getattr(entry, key)) or ()) or _middle(getattr(entry, key)):
                    self.diagnostics.error(
                        (*path, key),
                        f"There is a moment about {axis}, but 'about_{axis}' is not_checked",
                        f"Describe 'about_{axis}' or make it restrained, or remove the moment",
                    )

    def _factored(self, load: Load, entry: FactoredLoadEntry, path: KeyPath) -> Load:
        if not entry.given("sustained", "Mx_sway", "My_sway"):
            return load
        for whole in ("Mx", "My"):
            if entry.given(f"{whole}_sway") and not entry.given(whole):
                message = f"'{whole}_sway' is a part of '{whole}', which is not given"
                self.diagnostics.error((*path, f"{whole}_sway"), message, f"Add '{whole}', the whole moment")
            if isinstance(part := getattr(entry, f"{whole}_sway"), EndsEntry):
                forbid(part, ("middle",), (*path, f"{whole}_sway"), "the part that sway causes", self.diagnostics)
        sustained = entry.sustained
        if sustained is not None and sustained < 0 <= load.axial:
            remedy = "Give the lasting part of P, with compression positive"
            self.diagnostics.error((*path, "sustained"), "The sustained load is a tension, but P is not", remedy)
        elif sustained is not None and sustained > load.axial >= 0:
            # Legal, since wind may lift some of the dead load.
            self.diagnostics.warn((*path, "sustained"), "sustained_above_total")
        return load._replace(
            sustained=sustained, sway_moment_x=self._ends(entry.Mx_sway), sway_moment_y=self._ends(entry.My_sway)
        )

    def _ends(self, moment: float | EndsEntry | None) -> Ends | None:
        if moment is None:
            return None
        top, bottom = (moment, moment) if isinstance(moment, float) else (moment.top, moment.bottom)
        return Ends(top, 0.0 - bottom if self.negate_bottom else bottom)


def _middle(moment: float | EndsEntry | None) -> float | None:
    return moment.middle if isinstance(moment, EndsEntry) else None
