"""Writes new sections, and the columns that have moved to them, into a project file's own text."""

import math
from collections.abc import Mapping
from dataclasses import astuple, replace

import yaml

from calcdoc.model.problems import InputError
from calcdoc.model.project import Model
from calcdoc.model.sections import Section
from calcdoc.parsing.spelling import fold, fold_word
from calcdoc.reading.load import load_bytes
from calcdoc.reading.rewriting import Editor, Node, encoding_of
from calcdoc.sheet.units import Kind, UnitSystem


def regrouped(model: Model, copies: Mapping[str, str], moved: Mapping[str, str]) -> Model:
    """The project as it reads once its file has these changes, all else in the text being kept.

    `copies` has the section that each new one repeats, and `moved` the new section of each column that changes.
    """
    if not copies and not moved:
        return model
    name, content = next(iter(model.source.files.items()))
    encoding = encoding_of(content)
    editor = _Regrouping(content.decode(encoding, "replace"), is_unicode=encoding.startswith("utf"))
    editor.add_sections({name: model.sections[of] for name, of in copies.items()}, model.units)
    editor.move_columns(model, moved)
    errors = "surrogateescape" if encoding.startswith("cp") else "strict"
    files = {**model.source.files, name: editor.applied_to(content.decode(encoding, errors)).encode(encoding, errors)}
    try:
        again = load_bytes(files, label=model.source.label)
    except InputError:
        again = model
    wanted = {name: moved.get(name, column.section) for name, column in model.columns.items()}
    are_copied = all(
        _described(again.sections.get(name)) == _described(model.sections[of]) for name, of in copies.items()
    )
    if not are_copied or {name: column.section for name, column in again.columns.items()} != wanted:
        message = "the types cannot be written into this file's text, so nothing was written"
        remedy = "Write the sections and columns out in full, without aliases or merges, and run the command again"
        raise InputError([model.source.problem(("design",), message, remedy)])
    return again


class _Regrouping(Editor):
    def __init__(self, text: str, *, is_unicode: bool) -> None:
        super().__init__(text)
        self._is_unicode = is_unicode

    def add_sections(self, sections: Mapping[str, Section], units: UnitSystem) -> None:
        items = [self._flow({name: _section_keys(section, units)})[1:-1] for name, section in sections.items()]
        if items:
            self._append(self._root.find("sections")[1], items)

    def move_columns(self, model: Model, moved: Mapping[str, str]) -> None:
        """A typed column's key is changed. A table's columns get rules, which override the earlier ones."""
        block = _value(self._root, "columns")
        typed = _by_name(block) if block else {}
        wanted = {fold(name): moved.get(name, column.section) for name, column in model.columns.items()}
        self._set_sections({node: wanted[name] for name, node in typed.items()})
        labels: dict[tuple[str, str], list[str]] = {}
        for name, section in moved.items():
            if fold(name) not in typed:
                labels.setdefault((section, model.columns[name].storey), []).append(model.columns[name].mark or name)
        storeys: dict[tuple[str, tuple[str, ...]], list[str]] = {}
        for (section, storey), some in labels.items():
            storeys.setdefault((section, tuple(some)), []).append(storey)
        rules = [{"storey": of, "label": list(some), "section": section} for (section, some), of in storeys.items()]
        if rules and (forces := _value(self._root, "forces")):
            self._add_rules(forces, [self._flow(rule) for rule in rules])

    def _add_rules(self, forces: Node, rules: list[str]) -> None:
        if existing := _value(forces, "columns"):
            self._append(existing, rules)
        else:
            self._append(forces, ["columns:" + _listed(rules, in_brackets=bool(forces.resolved.event.flow_style))])

    def _set_sections(self, wanted: Mapping[Node, str]) -> None:
        written: dict[Node, str] = {}
        for column, section in wanted.items():
            key, value = column.find("section")
            if value in column.children and (value.target or fold(value.text) != fold(section)):
                written[value] = section
                self._replace(value, self._word(section), key.event.start_mark.column)
        for alias in self._aliases:
            if alias.resolved in written and alias not in written:
                self._replace(alias, self._word(alias.text), 0)
        # In the order of the text, so that what a column inherits is final before it is looked at.
        for column in sorted(wanted, key=lambda node: self._index(node.end)):
            value = column.find("section")[1]
            if fold(written.get(value, value.text)) != fold(wanted[column]):
                self._override(column, [f"section: {self._word(wanted[column])}"])
                texts = ("section", wanted[column])
                column.children += (Node(yaml.ScalarEvent(None, None, (True, True), text), None) for text in texts)

    def _append(self, collection: Node, items: list[str]) -> None:
        """After the last item of a mapping or a list, and in its style."""
        collection = collection.resolved
        last = collection.children[-1]
        while last.children and not last.event.flow_style:
            last = last.children[-1]
        end = len(self._text[: self._index(last.end)].rstrip())
        start = collection.children[0].event.start_mark
        lead, indent = "", start.column
        if not collection.event.flow_style:
            if isinstance(collection.event, yaml.SequenceStartEvent):
                dash = next(line for line in self._lines[start.line :: -1] if line.lstrip().startswith("-"))
                lead, indent = "- ", dash.index("-")
            line = max(number for number, at in enumerate(self._starts) if at <= end)
            end = self._starts[line] + len(self._lines[line])
        before, margin = "," * bool(collection.event.flow_style), "\n" + " " * indent
        self._add(end, end, "".join(before + margin + lead + item.replace("\n", f"{margin}  ") for item in items))

    def _flow(self, data: object) -> str:
        return yaml.dump(
            data,
            Dumper=_AsWritten,
            default_flow_style=True,
            sort_keys=False,
            width=math.inf,
            allow_unicode=self._is_unicode,
        ).strip()

    def _word(self, text: str) -> str:
        return self._flow([text])[1:-1]


class _AsWritten(yaml.SafeDumper):
    """The loader reads every scalar as text, so a number needs no quotes. Only a null has to be told from its word."""

    yaml_implicit_resolvers = {  # noqa: RUF012
        first: [pair for pair in resolvers if pair[0].endswith((":null", ":merge"))]
        for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }


def _listed(items: list[str], *, in_brackets: bool) -> str:
    return " [\n" + ",\n".join(items) + "]" if in_brackets else "".join(f"\n- {item}" for item in items)


def _by_name(block: Node) -> dict[str, Node]:
    named: dict[str, Node] = {}
    for key, node in block.pairs():
        named.setdefault(fold(key.text), node)
    return named


def _value(block: Node, word: str) -> Node | None:
    found = (value for key, value in block.pairs() if fold_word(key.text) == word)
    return next((value for value in found if value.resolved.children), None)


def _section_keys(section: Section, units: UnitSystem) -> dict[str, object]:
    """All that describes a section with automatic bars. Its own text may not, if an analysis model gives the rest."""

    def length(amount: float | None) -> str | None:
        if amount is None:
            return None
        written = (f"{round(amount / size, 9) + 0.0:.12g} {symbol}" for symbol, size in (units[Kind.LENGTH], ("mm", 1)))
        return min(written, key=len)

    def given(keys: Mapping[str, object]) -> dict[str, object]:
        return {key: value for key, value in keys.items() if value}

    shape, (x0, y0) = section.shape, section.origin
    outline, *holes = ([[length(x + x0), length(y + y0)] for x, y in ring] for ring in shape.rings)
    sides: dict[str, Mapping[str, object]] = {
        "rectangle": {"b": length(shape.width), "h": length(shape.depth)},
        "circle": {"diameter": length(shape.diameter)},
        "polygon": {"points": outline, "holes": holes},
    }
    keys = {
        "shape": section.form,
        **sides[section.form],
        "concrete": section.concrete.name,
        "steel": section.steel.name,
    }
    keys |= {"tie_steel": section.tie_steel != section.steel and section.tie_steel.name, "cover": length(section.cover)}
    keys |= {"lap": length(section.lap), "splices": section.splices, "lap_at": section.lap_at}
    keys |= {"exposure": section.exposure != "indoor" and section.exposure, "bars": "auto"}
    transverse: object = "auto"
    if ties := section.transverse:
        size = ties.size.label if ties.size.number else f"{ties.size.diameter:.15g} mm"
        spacings = {
            "pitch" if section.spiral else "spacing": length(ties.spacing),
            "end_spacing": length(ties.end_spacing),
        }
        legs = {key: str(count) for key, count in (("legs_b", ties.legs_b), ("legs_h", ties.legs_h)) if count > 2}
        transverse = given({"size": size, **spacings, **legs})
    return given(keys | {"spiral" if section.spiral else "ties": transverse})


def _described(section: Section | None) -> object:
    """Every field but its name, with numbers to the precision at which they are written."""

    def rounded(value: object) -> object:
        if isinstance(value, tuple):
            return tuple(map(rounded, value))
        return round(value, 4) if isinstance(value, float) else value

    return section and rounded(astuple(replace(section, name="")))
