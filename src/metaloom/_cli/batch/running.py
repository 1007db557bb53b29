"""Runs one job on every input, on every core, so that no input can stop the others."""

import os
import sys
from collections.abc import Generator, Iterator
from contextlib import closing, suppress
from functools import partial
from typing import TYPE_CHECKING, Protocol, TypeVar

from metaloom._base.errors import MetaloomError
from metaloom._base.files import NoRoomError
from metaloom._cli.batch.sources import Source
from metaloom._cli.streams import STANDARD_STREAM, remark

if TYPE_CHECKING:
    from metaloom._cli.batch.interruption import Interruption

Outcome = TypeVar("Outcome", covariant=True)

_FEWEST_FOR_PROCESSES = 16  # Fewer are done before another process has started.


class Job(Protocol[Outcome]):
    """It is sent to other processes, and its outcomes are sent back, so both must pickle."""

    def run(self, source: Source) -> Outcome: ...

    def failed(self, source: Source, cause: str) -> Outcome: ...


def run_all(job: Job[Outcome], sources: list[Source], jobs: int | None) -> Iterator[Outcome]:
    """The outcomes, in the order of the inputs. A terminal shows the progress, and Ctrl-C says how far it got."""
    if len(sources) < 2:
        yield from (_attempt(job, source) for source in sources)
        return
    import click

    from metaloom._cli.batch.interruption import Interruption

    processes = min(jobs or _cores(), len(sources))
    interruption = Interruption()
    outcomes: Generator[Outcome, None, None]
    if processes < 2 or len(sources) < _FEWEST_FOR_PROCESSES or any(s.path == STANDARD_STREAM for s in sources):
        outcomes = _in_turn(job, sources, interruption)
    else:
        from metaloom._cli.batch.workers import in_processes

        outcomes = in_processes(partial(_attempt, job), sources, processes, interruption)
    done = 0
    with suppress(KeyboardInterrupt), interruption.noted(), closing(outcomes):
        for outcome in _with_progress(outcomes, len(sources)):
            done += 1
            yield outcome
    if done < len(sources):
        clear_progress()
        remark(f"Interrupted after {done} of {len(sources)} files.")
        raise click.Abort


def clear_progress() -> None:
    """Make way for a line of text. The bar comes back at its next step."""
    if sys.stderr.isatty():
        import click

        click.echo("\r\x1b[K", nl=False, err=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _attempt(job: Job[Outcome], source: Source) -> Outcome:
    try:
        return job.run(source)
    except (BrokenPipeError, NoRoomError):
        raise
    except MetaloomError as error:
        cause = str(error)
    except MemoryError:
        cause = "Ran out of memory."
    except OSError as error:
        cause = f"{error.strerror}."
    except Exception as error:
        cause = f"This file brought out a fault in metaloom; please report it: {error!r}"
    # Out here, the memory that the traceback held is free again.
    return job.failed(source, cause)


def _in_turn(job: Job[Outcome], sources: list[Source], interruption: "Interruption") -> Generator[Outcome, None, None]:
    for source in sources:
        # The file in hand is given up, since it may be a pipe that never ends.
        with interruption.calling(_give_up):
            outcome = _attempt(job, source)
        yield outcome


def _give_up() -> None:
    raise KeyboardInterrupt


def _with_progress(outcomes: Iterator[Outcome], count: int) -> Iterator[Outcome]:
    if not sys.stderr.isatty():
        yield from outcomes
        return
    import click

    steps = max(1, count // 200)
    with click.progressbar(outcomes, count, file=sys.stderr, show_pos=True, update_min_steps=steps) as bar:
        yield from bar
