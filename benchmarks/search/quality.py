"""How good the layouts are on the public instances."""

from concurrent.futures import ThreadPoolExecutor
from itertools import product
from statistics import mean, median

from instances import Instance
from report import plot, table
from solvers import Peer, Setting, standort

SEEDS = (1, 2, 3)
SECONDS = 10.0
SHORTER_LIMITS = (0.3, 1.5)
"""Further points for the plot, each with the first seed alone."""


def against_peers(setting: Setting) -> str:
    listed = setting.library.table("peers.tsv")
    instances = [setting.library.get(row["instance"]) for row in listed]
    solvers: list[Peer | None] = [None, *setting.peers()]
    names = [solver.name if solver else "Standort" for solver in solvers]

    def gap(run: tuple[tuple[float, int], Instance, int]) -> float:
        (seconds, seed), instance, number = run
        if solver := solvers[number]:
            return instance.gap(solver.figure("cost", instance.path, seconds, seed))
        return instance.gap(standort(instance.path, f"--threads 1 --time-limit {seconds}s --seed {seed}").cost)

    budgets = [(SECONDS, seed) for seed in SEEDS] + [(seconds, SEEDS[0]) for seconds in SHORTER_LIMITS]
    runs = list(product(budgets, instances, range(len(solvers))))
    # Standort's runs go one at a time, since Java compiles on a second core.
    gaps = {run: gap(run) for run in runs if solvers[run[2]] is None}
    of_peers = [run for run in runs if run not in gaps]
    for instance in instances:
        print(instance.name, *(f"{gaps[(SECONDS, seed), instance, 0]:.3f}" for seed in SEEDS), flush=True)
    with ThreadPoolExecutor(setting.jobs) as pool:
        gaps |= zip(of_peers, pool.map(gap, of_peers))

    def mean_gap(seconds: float, instance: Instance, number: int) -> float:
        return mean(gaps[budget, instance, number] for budget in budgets if budget[0] == seconds)

    limits = [*SHORTER_LIMITS, SECONDS]
    lines = {
        name: [median(mean_gap(seconds, instance, number) for instance in instances) for seconds in limits]
        for number, name in enumerate(names)
    }
    title = f"Median gap to the best known cost over {len(instances)} instances, one thread"
    (setting.output / "quality-over-time.svg").write_text(plot(title, limits, lines))
    rows = (
        [instance.name, *(f"{mean_gap(SECONDS, instance, number):.3f}" for number in range(len(names))), row["best_peer"]]
        for instance, row in zip(instances, listed)
    )
    return table(["instance", *names, "best in peers.tsv"], rows)


def against_published(setting: Setting) -> str:
    listed = setting.library.table("published.tsv")
    columns: list[list[float]] = []
    for row in listed:
        instance = setting.library.get(row["instance"])
        # The target only saves time: nothing below the best known cost is to be expected.
        result = standort(instance.path, f"--threads 2 --time-limit 60s --target {instance.best_known}")
        columns.append([instance.gap(result.cost), result.seconds, float(row["BMA_apd_30min"]), float(row["FPBS_apd_120min"])])
        print(instance.name, f"{columns[-1][0]:.3f}", flush=True)
    names = [row["instance"] for row in listed] + ["mean"]
    columns.append([mean(column) for column in zip(*columns)])
    rows = ([name, f"{c[0]:.3f}", f"{c[1]:.1f}", f"{c[2]:.3f}", f"{c[3]:.3f}"] for name, c in zip(names, columns))
    return table(["instance", "Standort", "seconds", "BMA, 30 min", "FPBS, 120 min"], rows)


def with_no_options(setting: Setting) -> str:
    results = {instance: standort(instance.path) for instance in setting.library.collection("qaplib")}
    missed = [instance for instance, result in results.items() if result.cost > instance.best_known]
    small = [instance for instance in results if instance.size <= 36]
    summary = (
        f"Best known cost on {len(results) - len(missed)} of {len(results)} instances, and on "
        f"{len(set(small) - set(missed))} of the {len(small)} with n up to 36. "
        f"{sum(result.optimal for result in results.values())} were proven optimal. "
        f"The mean time was {mean(result.seconds for result in results.values()):.1f} s.\n\n"
    )
    return summary + table(["missed", "gap, %"], ([i.name, f"{i.gap(results[i].cost):.3f}"] for i in missed))
