"""The errors that are particular to ManGO."""

from collections.abc import Iterator
from contextlib import contextmanager

from metaloom._base.errors import InvalidRecordError, MetaloomError
from metaloom._base.problems import Problem, Report


class LifecycleError(MetaloomError):
    """The state of a schema does not allow what was asked, such as deleting a published version."""


def refuse(problems: list[Problem]) -> None:
    """Raise if any of the problems is an error."""
    if problems and not (report := Report(problems)).ok:
        raise InvalidRecordError(report)


@contextmanager
def needing_extra(extra: str, purpose: str) -> Iterator[None]:
    """Turn a failed import inside into advice on what to install."""
    try:
        yield
    except ModuleNotFoundError as error:
        advice = f"{purpose} needs the {extra} extra ({error.name} is missing): pip install 'metaloom[{extra}]'"
        raise MetaloomError(advice) from None
