"""What a step of a conversion says about a place in the full record that it was given."""

from typing import NamedTuple

from metaloom._base.xml.notes import Kind


class Remark(NamedTuple):
    """A note that does not yet know its place in the user's document. `steps` are keys and indices."""

    steps: tuple[str | int, ...]
    kind: Kind
    message: str
