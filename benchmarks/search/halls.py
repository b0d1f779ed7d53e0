"""Halls: the public instances against their records, and all kinds against a slicing-tree baseline."""

import json
import math
import random
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

from report import table
from solvers import LAUNCHER, Setting, output_of

TOLERANCE = 1e-6
SETTLED_SIZE = 10
"""Up to this size the best known costs are taken for optimal, and a run ends on reaching one."""

GENERATED = [(15, 0), (20, 25), (30, 2), (40, 5), (50, 0), (60, 25), (70, 10), (100, 0), (100, 15)]
"""Departments, and the spare floor in percent."""


@dataclass(frozen=True)
class Hall:
    """Departments alone, as the baseline reads them from `text`; `text` with .json is the problem."""

    text: Path

    def solve(self, options: str, kept: Path) -> tuple[float, float]:
        """The cost, worked out anew from the checked blocks, and the seconds. The result is kept."""
        problem = json.loads(self.text.with_suffix(".json").read_text())
        kept.write_text(output_of([LAUNCHER, "solve", self.text.with_suffix(".json"), "--format", "json", *options.split()]))
        result = json.loads(kept.read_text())
        hall = problem["hall"]
        slack = TOLERANCE * max(hall["width"], hall["depth"])
        boxes = [[result["blocks"][name][key] for key in ("x", "y", "width", "depth")] for name in problem["facilities"]]
        for name, (x, y, width, depth) in zip(problem["facilities"], boxes):
            size = problem["sizes"][name]
            shortest = max(size.get("minSide", 0), math.sqrt(size["area"] / size.get("maxAspect", math.inf)))
            room = min(x, y, hall["width"] - x - width, hall["depth"] - y - depth, min(width, depth) - shortest)
            if room < -slack or not math.isclose(width * depth, size["area"], rel_tol=TOLERANCE):
                raise SystemExit(f"{kept}: {name} is out of shape or outside the hall")
        for a, b in combinations(boxes, 2):
            if all(min(a[k] + a[k + 2], b[k] + b[k + 2]) - max(a[k], b[k]) > slack for k in (0, 1)):
                raise SystemExit(f"{kept}: the blocks {a} and {b} overlap")
        centres = [(x + width / 2, y + depth / 2) for x, y, width, depth in boxes]
        cost = sum(
            flow * (math.dist(p, q) if hall.get("metric") == "euclidean" else abs(p[0] - q[0]) + abs(p[1] - q[1]))
            for row, p in zip(problem["flows"], centres)
            for flow, q in zip(row, centres)
        )
        return cost, result["seconds"]


def generated(folder: Path, size: int, spare: int, dense: bool) -> Hall:
    """Areas from 10 to 200, and flows between a third of all pairs or along routes through six."""
    source = random.Random(f"{size} {spare} {dense}")
    areas = [round(10 * 20 ** source.random()) for _ in range(size)]
    aspects = [source.randint(3, 5) for _ in areas]
    floor = sum(areas) / (1 - spare / 100)
    width = round(math.sqrt(floor * source.uniform(1, 2)))
    flows = [[source.randint(1, 20) if dense and j < i and source.random() < 1 / 3 else 0 for j in range(size)] for i in range(size)]
    for _ in range(0 if dense else size // 2):
        family, volume = source.randrange(size), round(100 ** source.random())
        route = [(family + step) % size for step in source.sample(range(min(size, 24)), 6)]
        for a, b in zip(route, route[1:]):
            flows[a][b] += volume
    path = folder / f"{size}-{spare}-{'dense' if dense else 'routes'}.txt"
    lines: list[Sequence[object]] = [[size, width, floor / width, "rectilinear"], *([a, r, 0] for a, r in zip(areas, aspects)), *flows]
    path.write_text("".join(" ".join(str(word) for word in line) + "\n" for line in lines))
    names = [f"D{i}" for i in range(size)]
    sizes = {name: {"area": area, "maxAspect": aspect} for name, area, aspect in zip(names, areas, aspects)}
    hall = {"width": width, "depth": floor / width}
    problem = {"format": "standort-problem/1", "facilities": names, "flows": flows, "hall": hall, "sizes": sizes}
    path.with_suffix(".json").write_text(json.dumps(problem))
    return Hall(path)


def public(setting: Setting, row: dict[str, str]) -> Hall:
    return Hall(setting.library.folder / "halls" / f"{row['instance']}.txt")


def against_records(setting: Setting) -> str:
    rows = []
    for row in setting.library.table("halls.tsv"):
        record = float(row["best_known"])
        target = f"--target {record * (1 + TOLERANCE)}" if int(row["n"]) <= SETTLED_SIZE else ""
        kept = setting.output / f"{row['instance']}-60s.result.json"
        cost, _ = public(setting, row).solve(f"--threads 2 --time-limit 60s {target}", kept)
        rows.append([row["instance"], f"{cost:.2f}", f"{record:.2f}", f"{100 * (cost / record - 1):+.2f}"])
        print(*rows[-1], flush=True)
    return table(["instance", "Standort", "best known", "gap, %"], rows)


def against_slicing(setting: Setting) -> str:
    halls = [public(setting, row) for row in setting.library.table("halls.tsv")]
    halls += [generated(setting.output, size, spare, number % 2 == 1) for number, (size, spare) in enumerate(GENERATED)]
    # Standort's runs go one at a time, since Java compiles on a second core.
    own = [hall.solve("--threads 1 --time-limit 10s", setting.output / f"{hall.text.stem}-10s.result.json")[0] for hall in halls]
    baseline = setting.baseline("baseline_slicing")
    with ThreadPoolExecutor(setting.jobs) as pool:
        theirs = list(pool.map(lambda hall: baseline.figure("cost", hall.text, 10, 1), halls))
    rows = ([hall.text.stem, f"{a:.2f}", f"{b:.2f}", f"{100 * (a / b - 1):+.2f}"] for hall, a, b in zip(halls, own, theirs))
    return table(["hall", "Standort", "baseline", "difference, %"], rows)


def large(setting: Setting) -> str:
    rows = []
    for size, spare, dense in (200, 0, False), (200, 15, False), (500, 0, False), (500, 15, False), (500, 5, True):
        hall = generated(setting.output, size, spare, dense)
        runs = [hall.solve(f"--time-limit {limit}s", setting.output / f"{hall.text.stem}-{limit}s.result.json") for limit in (1, 10)]
        rows.append([hall.text.stem, *(f"{seconds:.2f}" for _, seconds in runs), f"{runs[0][0] / runs[1][0]:.2f}"])
    return table(["hall", "seconds with a limit of 1", "with a limit of 10", "cost after 1 s / after 10 s"], rows)
