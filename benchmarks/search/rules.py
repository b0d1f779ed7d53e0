"""Search under rules about distance, and what the rules' code costs problems without any."""

import json
import random
from pathlib import Path
from statistics import mean, median

from instances import Instance
from report import table
from solvers import LAUNCHER, Setting, standort

RULES = 20
SEEDS = (1, 2, 3)
TURNS = 4
AGAINST_RELEASE = (
    ("tai100a", "tabu", ""),
    ("tai100a", "tabu", "-XX:UseAVX=2"),
    ("sko100a", "auto", ""),
    ("sko100a", "annealing", ""),
)
Matrix = list[list[int]]


def plant(instance: Instance) -> tuple[Matrix, Matrix, list[int]]:
    """Flows, distances and the best known layout of an instance whose first matrix is the grid."""
    size = instance.size
    numbers = [int(word) for word in instance.path.read_text().split()][-2 * size * size :]
    grid, flows = ([numbers[(m * size + r) * size :][:size] for r in range(size)] for m in (0, 1))
    order = [int(word) - 1 for word in instance.path.with_suffix(".sln").read_text().split()[-size:]]
    for at in [order.index(f) for f in range(size)], order:
        if sum(flows[a][b] * grid[at[a]][at[b]] for a in range(size) for b in range(size)) == instance.best_known:
            return flows, grid, at
    raise SystemExit(f"the .sln file of {instance.name} does not have the best known cost")


def with_rules(instance: Instance, kind: str, seed: int, folder: Path) -> Path:
    """Half of the rules keep a pair apart and half together; the best known layout keeps them all."""
    flows, grid, at = plant(instance)
    pairs = [(a, b, grid[at[a]][at[b]]) for a in range(instance.size) for b in range(a)]
    source = random.Random(seed)
    apart, together = source.sample(pairs, RULES // 2), source.sample(pairs, RULES // 2)
    if kind == "neighbours and far pairs":
        apart = source.sample([pair for pair in pairs if pair[2] >= 10], RULES // 2)
        together = source.sample([pair for pair in pairs if pair[2] == 1], RULES // 2)
    slack = 2 if kind == "random pairs, 2 to spare" else 0
    rules = [{"between": [f"F{a}", f"F{b}"], "atLeast": max(1, d - slack)} for a, b, d in apart]
    rules += [{"between": [f"F{a}", f"F{b}"], "atMost": d + slack} for a, b, d in together]
    names = {key: [f"{key[0].upper()}{i}" for i in range(instance.size)] for key in ("facilities", "locations")}
    path = folder / "rules.json"
    path.write_text(json.dumps({"format": "standort-problem/1", **names, "flows": flows, "distances": grid, "rules": rules}))
    return path


def under_rules(setting: Setting) -> str:
    sko100a = setting.library.get("sko100a")
    rows = []
    for kind in "random pairs, 2 to spare", "random pairs, none to spare", "neighbours and far pairs":
        costs = [standort(with_rules(sko100a, kind, seed, setting.output), f"--time-limit 10s --seed {seed}").cost for seed in SEEDS]
        gaps = [sko100a.gap(cost) for cost in costs]
        rows.append([kind, f"{mean(gaps):.3f}", f"{max(gaps):.3f}"])
    return table([f"{RULES} rules", "mean gap, %", "worst gap, %"], rows)


def against_release(setting: Setting) -> str:
    """Steps a second on problems without rules, taking turns with another build's launcher."""
    if setting.release is None:
        return "Skipped; name another build's launcher with --release.\n"
    rows = []
    for name, strategy, java in AGAINST_RELEASE:
        path, options = setting.library.get(name).path, f"--strategy {strategy} --time-limit 6s"
        turns = [[standort(path, options, java, each).rate for each in (LAUNCHER, setting.release)] for _ in range(TURNS)]
        own, other = ([turn[i] for turn in turns] for i in (0, 1))
        rows.append([f"{name}, {strategy}{', AVX2 only' if java else ''}", f"{median(own) / median(other):.2f}", f"{max(own) / max(other):.2f}"])
    return table(["steps a second, against the release", "ratio of medians", "ratio of fastest"], rows)
