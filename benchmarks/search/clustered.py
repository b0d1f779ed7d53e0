"""Facilities that form groups, on locations that form groups."""

import math
import random
from pathlib import Path
from statistics import mean

from instances import Instance, write_dat
from report import table
from solvers import Setting, standort

SEEDS = (1, 2, 3)
OPTIONS = "--threads 2 --time-limit 10s"


def taillard_e(setting: Setting) -> str:
    rows = []
    every: list[float] = []
    for row in setting.library.table("taillard-e.tsv"):
        path = setting.library.folder / "taillard-e" / f"{row['instance']}.dat"
        instance = Instance(row["instance"], path, int(row["n"]), float(row["reference"]))
        gaps = [instance.gap(standort(path, f"{OPTIONS} --seed {seed}").cost) for seed in SEEDS]
        every += gaps
        rows.append([instance.name, f"{mean(gaps):.2f}", f"{max(gaps):.2f}"])
    rows.append(["all", f"{mean(every):.2f}", f"{max(every):.2f}"])
    return table(["instance", "mean gap, %", "worst gap, %"], rows)


def plant(folder: Path, size: int, halls: int) -> Path:
    """Cells of 4 to 12 machines, five to a department, in halls of unequal size with one door each."""
    source = random.Random(size)
    cells = [cell for cell in range(size) for _ in range(source.randint(4, 12))][:size]
    source.shuffle(cells)
    hall = sorted(source.choices(range(halls), [source.uniform(1, 3) for _ in range(halls)], k=size))
    site = [(source.randrange(120), source.randrange(120)) for _ in range(halls)]
    spot = [divmod(at - hall.index(h), math.isqrt(hall.count(h)) + 1) for at, h in enumerate(hall)]

    def flow(a: int, b: int) -> int:
        if cells[a] == cells[b]:
            return source.randint(10, 99) if a != b and source.random() < 0.5 else 0
        if cells[a] // 5 == cells[b] // 5:
            return source.randint(1, 19) if source.random() < 0.05 else 0
        return source.randint(1, 9) if source.random() < 1 / size else 0

    def way(one: tuple[int, int], other: tuple[int, int]) -> int:
        return abs(one[0] - other[0]) + abs(one[1] - other[1])

    def distance(r: int, s: int) -> int:
        if hall[r] == hall[s]:
            return way(spot[r], spot[s])
        return sum(spot[r]) + 10 + way(site[hall[r]], site[hall[s]]) + sum(spot[s])

    return write_dat(
        folder / f"plant{size}.dat",
        size,
        lambda a: (flow(a, b) for b in range(size)),
        lambda r: (distance(r, s) for s in range(size)),
    )


def plants(setting: Setting) -> str:
    if setting.release is None:
        return "Skipped; name another build's launcher with --release.\n"
    rows = []
    for size, halls in (120, 3), (250, 4), (500, 6), (1200, 9):
        path = plant(setting.output, size, halls)
        ratio = standort(path, OPTIONS).cost / standort(path, OPTIONS, launcher=setting.release).cost
        rows.append([str(size), str(halls), f"{ratio:.3f}"])
    return table(["machines", "halls", "cost against the release"], rows)
