"""The tables of forces of one or several files, read as one table."""

from collections.abc import Iterator, Sequence

import numpy as np

from calcdoc.importing.tables.cells import Floats, Indices, Labels
from calcdoc.importing.tables.faults import Fault, raise_any
from calcdoc.importing.tables.layouts import PLAIN
from calcdoc.importing.tables.limits import EXPORT_LESS, MOST_ROWS
from calcdoc.importing.tables.table_reader import Table
from calcdoc.parsing.spelling import fold, listed, quoted

# A row is known by its number, plus this for each table before its own.
_NEXT_TABLE = 10**8


class ForceRows:
    """Raises `TableError` unless the tables are alike."""

    def __init__(self, tables: Sequence[Table]) -> None:
        self.tables, first = tables, tables[0]
        self.layout, self.sheet, self.header_row = first.layout, first.sheet, first.header_row
        self.rows = np.concatenate([table.rows + place * _NEXT_TABLE for place, table in enumerate(tables)])
        self.headings = sum(table.headings for table in tables)
        self.unknown_headers = list(dict.fromkeys(text for table in tables for text in table.header.unknown))
        self.overruled = list(dict.fromkeys(unit for table in tables for unit in table.overruled))
        self.fractions = [cell for table in tables for cell in table.fractions()]
        raise_any(self._faults())

    def __contains__(self, name: str) -> bool:
        return any(name in table for table in self.tables)

    def fault(self, message: str, remedy: str, row: int | None = None) -> Fault:
        place, number = divmod(int(row or 0), _NEXT_TABLE)
        return self.tables[place].fault(message, remedy, number or None)

    def place_of(self, row: int, seen_from: int) -> str:
        place, number = divmod(int(row), _NEXT_TABLE)
        return f"row {number}" + ("" if place == seen_from // _NEXT_TABLE else f" of {self.tables[place].file}")

    def dates(self, *names: str) -> list[str]:
        return [date for table in self.tables for date in table.dates(*names)]

    def labels(self, name: str) -> Labels:
        if len(self.tables) == 1:
            return self.tables[0].labels(name)
        if name == "unique" and not (all(name in table for table in self.tables) and self._needs_unique_names()):
            return Labels(np.zeros(len(self.rows), np.intp), [""])
        known: dict[str, tuple[int, str]] = {}
        codes = []
        for own, names in (table.labels(name) for table in self.tables):
            codes.append(np.array([known.setdefault(fold(text), (len(known), text))[0] for text in names])[own])
        return Labels(np.concatenate(codes), [text for _, text in known.values()])

    def _needs_unique_names(self) -> bool:
        """Models that give different cases may number their objects differently."""
        uniques: dict[tuple[str, ...], set[str]] = {}
        for place, table in enumerate(self.tables):
            fields = [table.labels(name).each() for name in ("storey", "label", "case", "unique")]
            for storey, label, case, unique in set(zip(*fields, strict=True)):
                for scope in (("case", fold(case)), ("table", str(place))):
                    uniques.setdefault((fold(storey), fold(label), *scope), set()).add(fold(unique))
        return any(len(names) > 1 for names in uniques.values())

    def tables_of(self, rows: Indices) -> Indices:
        return rows // _NEXT_TABLE

    def numbers(self, *names: str, may_be_blank: bool = False) -> dict[str, Floats]:
        """In N and mm. A field that only some of the tables have is zero in the others."""
        parts = [(table.numbers(*names, may_be_blank=may_be_blank), len(table.rows)) for table in self.tables]
        if len(parts) == 1:
            return parts[0][0]
        held = filter(self.__contains__, names)
        return {name: np.concatenate([part.get(name, np.zeros(size)) for part, size in parts]) for name in held}

    def _faults(self) -> Iterator[Fault]:
        first = self.tables[0]
        if len(self.rows) > MOST_ROWS:
            yield first.fault(f"The tables have more than {MOST_ROWS:,} rows", EXPORT_LESS)
        for table in self.tables:
            unshared = (first.header.places.keys() ^ table.header.places.keys()) - {"step", "T"}
            if not len(table.rows):
                yield table.fault("The table of forces has no rows", "Export it again", table.header_row)
            elif table.layout is not first.layout:
                message = f"The table of forces has another layout than that of {first.file}"
                yield table.fault(message, "Export both from one program", table.header_row)
            elif table.layout is PLAIN and unshared:
                message = f"Only one of this table and {first.file} has {listed(map(quoted, sorted(unshared)), 'and')}"
                yield table.fault(message, "Give both the same headers", table.header_row)
