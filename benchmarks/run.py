"""Prints the tables of docs/performance.md. Name topics to run only those."""

import os
import platform
import sys
from importlib import import_module

TOPICS = ("records", "full_record", "crosswalk", "exports", "profiles", "admin", "mango", "processes", "scaling")


def main(topics: list[str]) -> None:
    if unknown := set(topics) - set(TOPICS):
        sys.exit(f"There is no topic {unknown.pop()}. Choose from {', '.join(TOPICS)}.")
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Work | metaloom, ms | Peer, ms | lxml's parse, ms | Times faster | Target |\n|---|--:|--:|--:|--:|--:|")
    for topic in topics:
        for row in import_module(topic).rows() if topic != "scaling" else ():
            times = " | ".join(map(_milliseconds, (row.ours, row.peer, row.floor)))
            ratio = row.peer / row.ours
            print(
                f"| {row.work} | {times} | {ratio:.1f} | {row.target}{', MISSED' * (ratio < row.target)} |", flush=True
            )
    if "scaling" in topics:
        print("", *import_module("scaling").lines(), sep="\n")


def _milliseconds(value: float | None) -> str:
    return "" if value is None else f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


if __name__ == "__main__":
    main(sys.argv[1:] or list(TOPICS))
