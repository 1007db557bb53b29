"""The moves that change shape. The rules name a hook, and `_forward` or `_back` is added to the name.

A hook takes from the source's parts what it moves, and puts it into the target. It need not check for room, write nil
reasons or remark on what it leaves: that is done for it.
"""

from collections.abc import Callable
from typing import Any

from metaloom._full.crosswalk.hooks import parties, quality, record, references, resources

HOOKS: dict[str, Callable[..., Any]] = {
    name: function
    for module in (parties, quality, record, references, resources)
    for name, function in vars(module).items()
    if name.endswith(("_forward", "_back"))
}
