"""Two small seismic frames that a test changes a few things in. Each has one column that is watched."""

import json
from pathlib import Path

import yaml

import calcdoc
from calcdoc.sheet.entries import Check
from tests.support.columns import assert_printable


def _data(name):
    """Without blocks that are shared."""
    return json.loads(json.dumps(yaml.safe_load(Path(__file__).with_name(name).read_bytes())))


class Frame:
    """Each method changes the project and gives it back. A value of None removes its key."""

    def __init__(self, file, watched):
        self.data, self.name = _data(file), watched

    def _update(self, block, keys):
        block.update(keys)
        for key in [key for key, value in keys.items() if value is None]:
            del block[key]
        return self

    def top(self, **keys):
        return self._update(self.data, keys)

    def seismic(self, **keys):
        return self._update(self.data["seismic"], keys)

    def section(self, **keys):
        return self._update(next(iter(self.data["sections"].values())), keys)

    def ties(self, **keys):
        return self._update(next(iter(self.data["sections"].values()))["ties"], keys)

    def circle(self, diameter, **keys):
        bars = {"size": "25 mm", "count": 12}
        return self.section(shape="circle", b=None, h=None, diameter=diameter, bars=bars, **keys)

    def material(self, index, **keys):
        return self._update(list(self.data["materials"].values())[index], keys)

    def column(self, name=None, **keys):
        return self._update(self.data["columns"][name or self.name], keys)

    def load(self, case, name=None, **keys):
        return self._update(self.data["columns"][name or self.name]["loads"][case], keys)

    def framing(self, axes="xy", **keys):
        for axis in axes:
            self._update(self.data["columns"][self.name][f"about_{axis}"], keys)
        return self

    def _joints(self, axes, sides):
        ends = (self.data["columns"][self.name][f"about_{axis}"][side] for axis in axes for side in sides)
        return [end for end in ends if isinstance(end, dict)]

    def joints(self, axes="xy", sides=("top", "bottom"), **keys):
        for joint in self._joints(axes, sides):
            self._update(joint, keys)
        return self

    def beams(self, axes="xy", **keys):
        for joint in self._joints(axes, ("top", "bottom")):
            self._update(joint["beams"], keys)
        return self

    def run(self):
        """Its steps are printed and redone too."""
        result = calcdoc.calculate(calcdoc.Project(self.data))
        assert_printable(result._calculation)
        return Found(result, self.name)


class Found:
    def __init__(self, result, name):
        self.calculation, self.tree = result._calculation, result.to_dict()
        self.column = self.tree["columns"][name]
        self.seismic, self.x, self.y = self.column["seismic"], *(self.column["seismic"][f"about_{a}"] for a in "xy")
        self._findings = self.calculation.columns[name].seismic.findings

    def status(self, check):
        return self.column["checks"].get(check, {}).get("status")

    def check(self, key):
        """The first under this rule, which is that about x, at the top, or of side b."""
        return next((f for f in self._findings if isinstance(f, Check) and f.requirement.key.endswith(key)), None)

    def reasons(self, check):
        return {f.reason.key for f in self._findings if f.name == check and not isinstance(f, Check)}


def special():
    return Frame("special-frame.yaml", "C2")


def high():
    return Frame("high-ductility.yaml", "C1")
