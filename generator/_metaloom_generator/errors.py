"""The error that stops generation."""

from metaloom._base.errors import MetaloomError


class GenerationError(MetaloomError):
    """A source schema is wrong at a known place."""

    def __init__(self, file: str, pointer: str, cause: str) -> None:
        super().__init__(f"{file}#{pointer}: {cause}")
