"""Runs one job on every input, on every core, so that no input can stop the others."""

import os
import sys
from collections.abc import Iterator
from typing import Protocol, TypeVar

import click

from metaloom._base.errors import MetaloomError
from metaloom._cli.batch.sources import Source
from metaloom._cli.streams import STANDARD_STREAM

Outcome = TypeVar("Outcome", covariant=True)

_FEWEST_FOR_PROCESSES = 16  # Fewer are done before another process has started.
_LARGEST_CHUNK = 100

jobs_option = click.option(
    "-j", "--jobs", type=click.IntRange(1), metavar="N", help="How many processes to use. The default is one a core."
)


class Job(Protocol[Outcome]):
    """It is sent to other processes, and its outcomes are sent back, so both must pickle."""

    def run(self, source: Source) -> Outcome: ...

    def failed(self, source: Source, cause: str) -> Outcome: ...


def run_all(job: Job[Outcome], sources: list[Source], jobs: int | None) -> Iterator[Outcome]:
    """The outcomes, in the order of the inputs. A terminal shows the progress."""
    processes = min(jobs or _cores(), len(sources))
    outcomes: Iterator[Outcome]
    if processes < 2 or len(sources) < _FEWEST_FOR_PROCESSES or any(s.path == STANDARD_STREAM for s in sources):
        outcomes = (_attempt(job, source) for source in sources)
    else:
        outcomes = _in_processes(job, sources, processes)
    if len(sources) < 2 or not sys.stderr.isatty():
        yield from outcomes
        return
    steps = max(1, len(sources) // 200)
    with click.progressbar(outcomes, len(sources), file=sys.stderr, show_pos=True, update_min_steps=steps) as bar:
        yield from bar


def clear_progress() -> None:
    """Make way for a line of text. The bar comes back at its next step."""
    if sys.stderr.isatty():
        click.echo("\r\x1b[K", nl=False, err=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _attempt(job: Job[Outcome], source: Source) -> Outcome:
    try:
        return job.run(source)
    except MetaloomError as error:
        return job.failed(source, str(error))
    except BrokenPipeError:
        raise
    except OSError as error:
        return job.failed(source, f"{error.strerror}.")
    except Exception as error:
        return job.failed(source, f"This file brought out a fault in metaloom; please report it: {error!r}")


def _in_processes(job: Job[Outcome], sources: list[Source], processes: int) -> Iterator[Outcome]:
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    chunk = max(1, min(_LARGEST_CHUNK, len(sources) // (processes * 8)))
    # Windows waits on 61 processes at most.
    pool = ProcessPoolExecutor(min(processes, 61), initializer=_start_worker, initargs=(job, sources))
    done = 0
    try:
        for outcome in pool.map(_attempt_in_worker, range(len(sources)), chunksize=chunk):
            done += 1
            yield outcome  # type: ignore[misc]
    except BrokenProcessPool:
        cause = f"A worker process was killed after {done} of {len(sources)} files, perhaps for lack of memory."
        raise MetaloomError(f"{cause} Try again with --jobs 1.") from None
    finally:
        pool.shutdown(cancel_futures=True)


_work: tuple[Job[object], list[Source]]


def _start_worker(job: Job[object], sources: list[Source]) -> None:
    import signal

    global _work
    _work = job, sources
    # Ctrl-C is for the parent, which lets the files in hand be finished.
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _attempt_in_worker(index: int) -> object:
    job, sources = _work
    return _attempt(job, sources[index])
