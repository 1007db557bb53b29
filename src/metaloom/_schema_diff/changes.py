"""The changes from one schema to another, each with its verdict."""

from dataclasses import dataclass
from typing import Literal

from metaloom._base.problems import pointer, quote
from metaloom._schema_diff.differences import Difference, Each, Steps, differences
from metaloom._schema_diff.outcome import IMPOSSIBLE, Found
from metaloom._schema_diff.reading import Schema
from metaloom._schema_diff.rules import all_of, negation
from metaloom._schema_diff.search import Search
from metaloom._schema_diff.wording import sentence

Verdict = Literal["breaking", "review", "compatible"]
VERDICTS: tuple[Verdict, ...] = ("breaking", "review", "compatible")


@dataclass(frozen=True, slots=True)
class Change:
    """`path` is a JSON Pointer into a document, with * for any item or member."""

    verdict: Verdict
    path: str
    message: str
    example: Found | None = None  # For a breaking change: a document that the old schema accepts and the new refuses.
    also_at: tuple[str, ...] = ()

    def __str__(self) -> str:
        shared = f" Also at {self.also_at[0]}{' and elsewhere' * (len(self.also_at) > 1)}." if self.also_at else ""
        return f"{self.verdict} at {self.path or 'the top level'}: {self.message}{shared}"


def compare(old: Schema, new: Schema) -> list[Change]:
    """Breaking changes first. With none breaking or for review, `new` accepts every document that `old` does."""
    search = Search()
    changes = [_tightening(each) for each in differences(new.rule, old.rule, search)]
    # The walk describes a shared definition only once. The verdict on the whole must not depend on that.
    whole = search.find(all_of(old.rule, negation(new.rule)))
    if isinstance(whole, Found) and not any(change.verdict == "breaking" for change in changes):
        changes.append(Change("breaking", "", f"The document {quote(whole.value, 200)} is now refused.", whole))
    elif whole is not IMPOSSIBLE and not changes:
        changes.append(Change("review", "", "The schemas are too intricate to compare."))
    tightened = {change.path for change in changes}
    for each in differences(old.rule, new.rule, search):
        # One rule that changed both ways is not half compatible.
        replaced = each.rule.kind not in ("required", "type", "enum") or not isinstance(each.outcome, Found)
        if not (replaced and _path(each.place.steps) in tightened and _has_successor(each)):
            changes.append(_loosening(each))
    if old.id != new.id:
        changes.append(Change("compatible", "", f"The $id is now {quote(new.id, 200) if new.id else 'absent'}."))
    distinct = {(VERDICTS.index(change.verdict), change.path, change.message): change for change in changes}
    return [distinct[key] for key in sorted(distinct)]


def _has_successor(difference: Difference) -> bool:
    return not isinstance(difference.outcome, Found) or bool(difference.place.others(difference.rule.kind))


def _tightening(difference: Difference) -> Change:
    example = difference.outcome if isinstance(difference.outcome, Found) else None
    return _change("breaking" if example else "review", difference, sentence(difference, tighter=True), example)


def _loosening(difference: Difference) -> Change:
    place = difference.place
    if difference.rule.kind == "type" and not place.other and isinstance(place.steps[-1], str):
        # No document fails, but whoever reads the property has lost the promise of what it holds.
        return _change("review", difference, "The property is no longer described, so any value passes.")
    return _change("compatible", difference, sentence(difference, tighter=False))


def _change(verdict: Verdict, difference: Difference, message: str, example: Found | None = None) -> Change:
    return Change(verdict, _path(difference.place.steps), message, example, tuple(map(_path, difference.also_at)))


def _path(steps: Steps) -> str:
    return pointer("*" if isinstance(step, Each) else step for step in steps)
