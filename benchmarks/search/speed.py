"""Swaps a second."""

import os
from pathlib import Path
from statistics import median

from instances import dense_decimal
from report import table
from solvers import HERE, ROOT, Result, Setting, output_of, standort

SECONDS = 15
BASELINE_SECONDS = 5
TURNS = 4
REPEATED = 3
"""So many variants, the first ones, run in every turn."""
TABU = f"--strategy tabu --time-limit {SECONDS}s --threads "


def against_baseline(setting: Setting) -> str:
    """Whole runs through the launcher, with their warm-up. They take turns, against noise."""
    tai100a = setting.library.get("tai100a").path
    decimal = dense_decimal(setting.output, 100, 6)
    baseline = setting.baseline()
    variants = {
        "tai100a": (tai100a, "1", ""),
        "tai100a, two threads": (tai100a, "2", ""),
        "both asymmetric, 6 decimals": (decimal, "1", ""),
        "tai100a, AVX2 only": (tai100a, "1", "-XX:UseAVX=2"),
        "both asymmetric, 6 decimals, AVX2 only": (decimal, "1", "-XX:UseAVX=2"),
        "tai100a, plain kernel": (tai100a, "1 --kernel plain", ""),
    }
    baseline_rates = []
    runs: dict[str, list[Result]] = {name: [] for name in variants}
    for turn in range(TURNS):
        baseline_rates.append(baseline.figure("iterations", tai100a, BASELINE_SECONDS, 1) / BASELINE_SECONDS)
        for name, (path, threads, java) in list(variants.items())[: None if turn == 0 else REPEATED]:
            runs[name].append(standort(path, TABU + threads, java))
    rates = {"baseline on tai100a": baseline_rates} | {name: [run.rate for run in runs[name]] for name in runs}
    rows = [
        [
            name,
            runs[name][0].kernel if name in runs else "C",
            len(own),
            f"{median(own):,.0f}",
            f"{median(own) / median(baseline_rates):.1f}",
            f"{max(own) / max(baseline_rates):.1f}",
        ]
        for name, own in rates.items()
    ]
    one, two = rates["tai100a"], rates["tai100a, two threads"]
    return table(["n = 100", "kernel", "runs", "median swaps a second", "ratio of medians", "ratio of fastest"], rows) + (
        f"\nTwo threads make {median(two) / median(one):.2f} times the swaps of one by the medians,"
        f" and {max(two) / max(one):.2f} by the fastest runs.\n"
    )


def cost_of_terms(setting: Setting) -> str:
    """Inside one JVM, where garbage can be counted and the variants can take turns."""
    product = ROOT / "features" / "product" / "target" / "standort"
    jars = os.pathsep.join(map(str, product.rglob("org.standort.*.jar")))
    java = Path(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
    options = [f"@{product / 'lib' / 'jvm.options'}", "-XX:+UseSerialGC", "-XX:MaxRAMPercentage=75"]
    options += ["--add-modules", "jdk.incubator.vector", "-cp", jars]
    program = HERE / "src" / "main" / "java" / "org" / "standort" / "benchmarks" / "TermCosts.java"
    return output_of([java, *options, program, setting.library.get("tai100a").path])
