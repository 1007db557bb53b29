"""The exceptions that metaloom raises on purpose."""

from metaloom._base.problems import Report


class MetaloomError(Exception):
    """Base of every error that metaloom raises for bad input. Its text is written for the user."""


class InputError(MetaloomError, ValueError):
    """A document cannot be read: bad syntax or encoding, the wrong kind of document, or past a limit."""


class UsageError(MetaloomError, ValueError):
    """An argument is wrong whatever the input, such as the name of a profile that does not exist."""


class InvalidRecordError(MetaloomError, ValueError):
    """A document was read but breaks its rules. `report` holds every problem."""

    def __init__(self, report: Report) -> None:
        super().__init__(report)
        self.report = report

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.report.errors)
