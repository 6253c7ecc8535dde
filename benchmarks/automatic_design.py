"""Times automatic design beside a plain check of the same project once designed.

Run from the repository's root: python -m benchmarks.automatic_design [COLUMNS]
"""

import random
import sys
import time

from calcdoc.design.calculation import calculate
from calcdoc.design.reinforcement.all_sections import choose_reinforcement
from calcdoc.reading.load import load_data
from tests.support.auto_projects import column, project, rectangle

STOREYS, KINDS = 20, 3


def building(count, sways):
    """Twelve sections, three to each quarter of the height, and 30 combinations."""
    chance, sections, storeys, columns = random.Random(1), {}, {}, []
    for level in range(STOREYS):
        total = 0
        for index in range(count // STOREYS):
            zone, kind = level * 4 // STOREYS, index % KINDS
            b, h = 550 - 50 * zone, 750 - 100 * kind - 50 * zone
            name, axial = f"S{zone}{kind}", round(chance.uniform(6, 10.5) * b * h / 1e3)
            moments = (round(chance.uniform(0, most) * b * h * h / 1e6) for most in (0.8, 0.3, 1.0))
            sections[name] = rectangle(b, h)
            columns.append(column(name, axial, *moments, height=3.6) | {"storey": f"L{level}"})
            total += axial
        along_y = "sway" if sways else "braced"
        storeys[f"L{level}"] = {"height": "4 m", "along_x": "braced", "along_y": along_y, "loads": {"D": f"{total} kN"}}
    combinations = {f"U{n}": f"{0.9 + 0.1 * (n % 5):.1f}D {0.4 * (n // 5) - 1:+.1f}W" for n in range(30)}
    return project(
        sections, columns, storeys=storeys, combinations=combinations, options={"second_order_limit": "peak"}
    )


def in_earthquakes(count):
    """The same sections and sway storeys as special frames, with beams at every joint and a standard set."""
    data, chance, wide = building(count, sways=True), random.Random(2), count // STOREYS
    names = list(data["columns"])
    for place, name in enumerate(names):
        beams = {"b": "400 mm", "h": "700 mm", "span": "5 m", "count": 1 + bool(place % 5)}
        top = {"beams": beams} | ({"adjoining": {"column": names[place + wide]}} if place + wide < len(names) else {})
        bottom = {"beams": beams, "adjoining": {"column": names[place - wide]}} if place >= wide else "fixed"
        each = data["columns"][name]
        each["about_x"] = each["about_y"] = {"clear_height": "3.3 m", "top": top, "bottom": bottom}
        each["loads"] = {"D": each["loads"]["D"], "L": {"P": "200 kN"}}
        for case, moment in (("Ex", "My"), ("Ey", "Mx")):
            size = round(chance.uniform(20, 60))
            each["loads"][case] = {"P": f"{size} kN", moment: {"top": f"{size} kN.m", "bottom": f"{-size} kN.m"}}
    cases = {"D": "dead", "L": "live", **{f"E{way}": {"kind": "earthquake", "along": way} for way in "xy"}}
    steel = {"top_steel": "4Ø16", "bottom_steel": "3Ø16", "edge": "60 mm"}
    seismic = {"frame": "special", "SDS": 0.6, "redundancy": 1, "beams": [steel]}
    return data | {"load_cases": cases, "combinations": "ASCE 7-16", "seismic": seismic}


def compare(title, data):
    model, start = load_data(data), time.process_time()
    chosen, _ = choose_reinforcement(model)
    middle = time.process_time()
    status = calculate(chosen).status
    print(f"{title}: design {middle - start:.2f} s, check {time.process_time() - middle:.2f} s of CPU ({status})")


if __name__ == "__main__":
    count = int(sys.argv[1]) if sys.argv[1:] else 1000
    compare("One column, 450 mm square", project({"A": rectangle(450, 450)}, [column("A", 1800, 160, 50, 60, 4)]))
    compare("One column, 1 m square", project({"A": rectangle(1000, 1000)}, [column("A", 10000, 1200, 500, 600, 4)]))
    compare("One overloaded column", project({"A": rectangle()}, [column(axial=6000)]))
    compare(f"{count} braced columns", building(count, sways=False))
    compare(f"{count} columns in sway storeys", building(count, sways=True))
    compare(f"{count} columns of special frames", in_earthquakes(count))
