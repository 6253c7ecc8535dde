"""Finds the least changes that make a file's text read as other values.

A value that an anchor shares changes only where it is asked to. The text is gone through in order, so that by the time
an alias or a merge is reached, what its anchor has become is known, and whatever it would lose is written out there.
"""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

import yaml

from calcdoc.parsing.spelling import visible
from calcdoc.reading.editing import writing
from calcdoc.reading.editing.entries import Entry, EntryEditor
from calcdoc.reading.editing.writing import Tree, in_line
from calcdoc.reading.rewriting import Node

_MERGE = "<<"
_COMMENT = re.compile(r"(?<=\s)#[^\r\n]*")


class Splicer(EntryEditor):
    """`is_plain` says that the last change only put one text in place of another, which cannot go wrong."""

    def spliced(self, text: str, old: Tree, new: Tree) -> str:
        """`old` is what the text reads as. Whatever `new` leaves as it was should be the same object."""
        self._edits, self._plain_edits = [], 0
        self._altered: dict[Node, Tree] = {}
        self._lost: set[Node] = set()
        self._relied_on: set[Node] = set()
        self._visit(self._root, None, old, new)
        self.is_plain = self._plain_edits == len(self._edits)
        return self.applied_to(text)

    def _visit(self, node: Node, key: Node | None, old: Tree, new: Tree) -> None:
        """`key` is the node's own, if that stands in a block."""
        if old is new and not (self._altered or self._lost):
            return
        if node.target:
            self._alias(node, node.target, old, new)
            return
        if isinstance(old, dict) and isinstance(new, dict):
            is_kept = self._mapping(node, key, old, new)
        elif isinstance(old, list) and isinstance(new, list):
            is_kept = self._list(node, old, new)
        else:
            is_kept = old == new
        if not is_kept:
            self._write_over(node, key, new)
        elif node.event.anchor and old != new:
            self._altered[node] = new

    def _alias(self, node: Node, anchor: Node, old: Tree, new: Tree) -> None:
        name, now = node.event.anchor, self._altered.get(anchor, old)
        if anchor in self._lost or (new == old != now and anchor not in self._relied_on):
            if anchor not in self._lost:
                self._remove_anchor(anchor)
            self._lost.discard(anchor)
            self._altered[anchor], text = new, f"&{name} {in_line(new)}"
        elif now == new:
            text = ""
        elif isinstance(now, dict) and isinstance(new, dict) and now.keys() <= new.keys():
            own = {key: value for key, value in new.items() if key not in now or now[key] != value}
            text = f"{{<<: *{name}, {in_line(own)[1:]}" if len(own) < len(new) else in_line(new)
        else:
            text = in_line(new)
        self._relied_on.add(anchor)
        if text:
            self._add(self._start(node), self._end(node), text)

    def _remove_anchor(self, node: Node) -> None:
        start = self._text.index("&", self._start(node))
        end = start + len(node.event.anchor) + 1
        self._add(*((start, end + 1) if self._text[end] == " " else (start - 1, end)), "")

    def _lose(self, node: Node) -> None:
        self._lost.update(inner for inner in _within(node) if inner.event.anchor and not inner.target)

    def _write_over(self, node: Node, key: Node | None, new: Tree) -> None:
        self._lose(node)
        start, end = self._start(node), self._end(node)
        is_short = isinstance(node.event, yaml.ScalarEvent) and node.text and node.event.style not in ("|", ">")
        if is_short and isinstance(new, str) and new and not node.event.anchor:
            self._plain_edits += 1
            self._add(start, end, in_line(new))
        elif key is None:
            self._add(start, max(start, end), " " * (self._text[start - 1] in ":-") + in_line(new))
        else:
            colon = self._text.index(":", self._end(key)) + 1
            inner = self._start(node.children[0]) if node.children else start
            comments = "".join(f"  {comment}" for comment in _COMMENT.findall(self._text, colon, inner))
            first, line_end, rest = writing.after_key(new, key.event.start_mark.column).partition("\n")
            self._add(colon, max(colon, end), f"{first}{comments}{line_end}{rest}")

    def _mapping(self, node: Node, key: Node | None, old: Tree, new: Tree) -> bool:
        """False if it has to be written afresh."""
        pairs = node.own_pairs
        typed = [visible(name.text).strip() for name, _ in pairs]
        if not pairs or any(name not in old and name != _MERGE for name in typed):
            # The loader joins a number that a decimal comma has split into two entries.
            return bool(old == new)
        renamed = _renamed(old, new, typed)
        names = [renamed.get(name, name) for name in typed]
        inherited = self._inherited(node, old, new)
        staying = set(names) & (new.keys() if inherited else _unmoved([renamed.get(n, n) for n in old], list(new)))
        staying |= {_MERGE} if inherited else set()
        fresh = {name for name in new.keys() - staying if name not in inherited or inherited[name] != new[name]}
        if not staying or (fresh and key and self._outgrows_line(node, new)):
            return False
        for (name_node, value), was, name in zip(pairs, typed, names, strict=True):
            if name not in staying:
                self._lose(value)
            elif name != _MERGE:
                if name != was:
                    self._add(self._start(name_node), self._end(name_node), in_line(name))
                self._visit(value, None if node.event.flow_style else name_node, old[was], new[name])
        if fresh or len(staying) < len(pairs):
            entries = [
                Entry(self._start(k), self._end(v), n in staying) for (k, v), n in zip(pairs, names, strict=True)
            ]
            self._rearrange(node, entries, self._new_pairs(node, names, entries, old, new, fresh))
        return True

    def _new_pairs(
        self, node: Node, names: list[str], entries: Sequence[Entry], old: Tree, new: Tree, fresh: set[str]
    ) -> dict[int, list[str]]:
        places = {name: number for number, name in enumerate(names)}
        last = max(number for number, entry in enumerate(entries) if entry.stays)
        indent, after, added = self._indent(entries[last].start), -1, dict[int, list[str]]()
        for name, value in new.items():
            if name not in fresh:
                after = places.get(name, after)
                continue
            if node.event.flow_style:
                text = in_line({name: value})[1:-1]
            elif name in places and old.get(name) is value and _stands_alone(node.own_pairs[places[name]][1]):
                # One that only moves takes its comments along.
                moved = entries[places[name]]
                text = "\n".join(self._text[moved.start : self._line_end(moved.end)].splitlines())
            else:
                text = writing.pair(name, value, indent)
            added.setdefault(last if _MERGE in places else after, []).append(text)
        return added

    def _inherited(self, node: Node, old: Tree, new: Tree) -> dict[str, Tree]:
        """What its merge gives it from now on. Empty if it has none, or cannot keep it."""
        merged = next((value for key, value in node.own_pairs if key.text == _MERGE), None)
        if merged is None:
            return {}
        is_list = isinstance(merged.resolved.event, yaml.SequenceStartEvent)
        sources = merged.resolved.children if is_list else [merged]
        anchors = {inner.target for each in (merged, *sources) for inner in _within(each) if inner.target}
        given: dict[str, Tree]
        if not any(anchor in self._altered or anchor in self._lost for anchor in anchors):
            given = {key.text: old.get(key.text) for source in sources for key, _ in source.pairs()}
        elif merged.target and merged.target not in self._lost and not is_list:
            given = self._altered[merged.target]
        else:
            return {}
        if not isinstance(given, dict) or not given.keys() <= new.keys():
            return {}
        self._relied_on |= anchors
        return given

    def _outgrows_line(self, node: Node, new: Tree) -> bool:
        is_one_line = node.event.flow_style and node.event.start_mark.line == node.end.line
        return is_one_line and node.event.start_mark.column + len(in_line(new)) > writing.WIDTH and _stands_alone(node)

    def _list(self, node: Node, old: list[Tree], new: list[Tree]) -> bool:
        if not old or not new:
            return old == new
        # Items that are alike are paired from the end, and the rest from the start.
        shared = min(len(old), len(new))
        head = next((n for n in range(shared) if old[n] != new[n]), shared)
        tail = next((n for n in range(shared - head) if old[-1 - n] != new[-1 - n]), shared - head)
        cut, entries = shared - tail, []
        for number, item in enumerate(node.children):
            stays = not cut <= number < len(old) - tail
            if stays:
                self._visit(item, None, old[number], new[number if number < cut else number - len(old)])
            else:
                self._lose(item)
            if len(old) != len(new):
                entries.append(Entry(self._item_start(node, item), self._end(item), stays))
        if entries:
            indent, is_flow = self._indent(entries[0].start), node.event.flow_style
            texts = [
                in_line(item) if is_flow else writing.list_item(item, indent) for item in new[cut : len(new) - tail]
            ]
            self._rearrange(node, entries, {cut - 1: texts} if texts else {})
        return True

    def _item_start(self, items: Node, item: Node) -> int:
        start = self._start(item)
        while not items.event.flow_style:
            # A comment may stand between the dash and the item.
            line = self._line_start(start)
            if before := self._text[line:start].partition("#")[0].rstrip():
                return line + len(before) - 1
            start = line - 1
        return start


def _within(node: Node) -> Iterator[Node]:
    yield node
    for child in node.children:
        yield from _within(child)


def _stands_alone(node: Node) -> bool:
    return not any(inner.event.anchor for inner in _within(node))


def _renamed(old: Tree, new: Tree, own: list[str]) -> dict[str, str]:
    if old is new or len(old) != len(new):
        return {}
    changed = ((was, name) for was, name in zip(old, new, strict=True) if was not in new and name not in old)
    return {was: name for was, name in changed if was in own and old[was] == new[name]}


def _unmoved(old: list[str], new: list[str]) -> set[str]:
    """The keys of both that keep their order."""
    common = set(old) & set(new)
    old, new = ([name for name in names if name in common] for names in (old, new))
    if old == new:
        return common
    runs = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
    return {name for start, _, size in runs for name in old[start : start + size]}
