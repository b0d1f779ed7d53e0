"""Proofs and lower bounds on the public instances."""

from instances import Instance
from report import table
from solvers import Result, Setting, standort

DEFAULT_SECONDS = 10


def proof_table(runs: dict[Instance, Result]) -> str:
    proven = [instance for instance, result in runs.items() if result.optimal and result.cost == instance.best_known]
    rows = (
        [instance.name, "yes" if instance in proven else "no", f"{result.seconds:.2f}", f"{result.steps:,}"]
        for instance, result in runs.items()
    )
    return f"{len(proven)} of {len(runs)} were proven.\n\n" + table(["instance", "proven", "seconds", "steps"], rows)


def by_exact(setting: Setting) -> str:
    instances = [i for i in setting.library.collection("qaplib") if i.size <= 18 or i.name in ("had20", "nug20")]
    return proof_table({i: standort(i.path, "--strategy exact --threads 2 --time-limit 120s") for i in instances})


def with_no_options(setting: Setting) -> str:
    """The bound's time is that of the strategy `bound` in a process of its own, with the search's set-up."""
    library = setting.library
    provable = library.collection("drezner") + [i for i in library.collection("qaplib") if i.name.startswith(("chr", "esc16"))]
    rows = []
    for instance in map(library.get, ("tho40", "sko100a", "wil100")):
        bound = standort(instance.path).lower_bound
        seconds = standort(instance.path, "--strategy bound").seconds
        below = "none" if bound is None else f"{-instance.gap(bound):.1f}"
        rows.append([instance.name, below, f"{seconds:.2f}", f"{100 * seconds / DEFAULT_SECONDS:.1f}"])
    headings = ["instance", "bound, % below the best known", "its seconds", f"% of {DEFAULT_SECONDS} s"]
    return proof_table({i: standort(i.path) for i in provable}) + "\n" + table(headings, rows)
