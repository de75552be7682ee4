"""The optimal search, native and as wasm, beside HiGHS on the same trains in one run."""

import json
import subprocess
import tempfile
import time
from collections import defaultdict
from statistics import median
from typing import Any, NamedTuple

import highspy

SIZES = {300: 50, 1000: 20}


class Arc(NamedTuple):
    tail: int
    head: int
    flow: Any


def ways_of(train: list[str]) -> list[list[tuple[int, int]]]:
    """For each destination, the places between cars where it may start and end."""
    cars: dict[str, list[int]] = defaultdict(list)
    for number, label in enumerate(train, 1):
        cars[label].append(number)
    return [
        [(start - 1, end) for end, start in zip(own, own[1:] + own[:1])]
        for own in cars.values()
    ]


def stranded_parts(places: int, used: list[Arc]) -> list[set[int]]:
    """The sets of places that the used arcs join to each other but not to the start."""
    part = [{place} for place in range(places + 1)]
    for tail, head, _ in [Arc(0, places, None), *used]:
        if part[tail] is not part[head]:
            small, large = sorted([part[tail], part[head]], key=len)
            large |= small
            for place in small:
                part[place] = large
    parts = {id(part[arc.tail]): part[arc.tail] for arc in used}
    return [places for places in parts.values() if 0 not in places]


def solve_with_highs(train: list[str]) -> tuple[int, float]:
    """The optimum by the flow form with connectivity cuts, and the ms inside HiGHS."""
    highs = highspy.Highs()
    highs.silent()
    end = len(train)
    idle = [
        Arc(place, (place + 1) % (end + 1), highs.addIntegral(obj=int(place == end)))
        for place in range(end + 1)
    ]
    choices = [
        [Arc(tail, head, highs.addBinary(obj=int(head <= tail))) for tail, head in ways]
        for ways in ways_of(train)
    ]
    arcs = idle + [arc for ways in choices for arc in ways]
    balance: dict[int, Any] = defaultdict(highspy.highs.highs_linear_expression)
    for tail, head, flow in arcs:
        if tail != head:
            balance[head] += flow
            balance[tail] -= flow
    for place in range(1, end + 1):
        highs.addConstr(balance[place] == int(place == end))
    for ways in choices:
        highs.addConstr(highs.qsum(arc.flow for arc in ways) == 1)

    spent = 0.0
    while True:
        start = time.perf_counter()
        highs.run()
        spent += time.perf_counter() - start
        values = highs.getSolution().col_value
        used = [arc for arc in arcs if values[arc.flow.index] > 0.5]
        cuts = []
        for part in stranded_parts(end, used):
            leaving = [a.flow for a in arcs if a.tail in part and a.head not in part]
            for ways in choices:
                inside = [arc.flow for arc in ways if arc.tail in part]
                if sum(values[flow.index] for flow in inside) > 0.5:
                    cuts.append(highs.qsum(leaving) >= highs.qsum(inside))
        if not cuts:
            return 1 + round(highs.getObjectiveValue()), 1000 * spent
        highs.addConstrs(cuts)


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def native_times(trains: list[list[str]], optima: list[int]) -> list[float]:
    """Fails if the search contradicts an optimum."""
    with tempfile.NamedTemporaryFile("w", suffix=".tsv") as table:
        print("name\toptimum\ttrain", file=table)
        for index, (train, optimum) in enumerate(zip(trains, optima)):
            print(index, optimum, ",".join(train), sep="\t", file=table, flush=True)
        lines = output_of("scripts/bench", "optimum", table.name).splitlines()
    return [float(line.split("\t")[-1]) for line in lines]


def main() -> None:
    print("| cars | trains | HiGHS | native | HiGHS / native | wasm / native |")
    print("|---|---|---|---|---|---|")
    for cars, count in SIZES.items():
        runs = json.loads(output_of("node", "benches/wasm.js", str(cars), str(count)))
        trains = [run["train"] for run in runs]
        optima, highs = zip(*map(solve_with_highs, trains))
        assert [run["tracks"] for run in runs] == list(optima)
        native = median(native_times(trains, list(optima)))
        wasm = median(run["ms"] for run in runs)
        print(
            f"| {cars} | {count} | {median(highs):.0f} ms | {native:.2f} ms "
            f"| {median(highs) / native:.0f} | {wasm / native:.1f} |"
        )


if __name__ == "__main__":
    main()
