"""Whether a statement is about getting a resource or about using it, by its link or its words."""

from typing import Any

from metaloom._base.patterns import lazily

# INSPIRE's lists, by their addresses and by the words that stand for their codes.
_PUBLIC_ACCESS = lazily(r"limitationsonpublicaccess|/access-right/|/access_right/")
_CONDITIONS = lazily(
    r"conditionsapplyingtoaccessanduse"
    r"|^\W*(?:no conditions apply|conditions unknown|aucune condition ne s.applique|es gelten keine bedingungen)\W*$"
)
# Access is granted or refused in so many words, so that a licence beside them may be only the means.
_ACCESS_RULE = lazily(
    r"\b(?:access|download(?:s|ing)?) (?:is |are )?(?:requires|needs|only|restricted|limited|granted|subject to)\b"
    r"|\b(?:(?:available|accessible) only|only (?:available|accessible)) (?:to|with)\b|\bpublic access\b|embargo"
)
_LICENCE_NAMES = (
    r"creativecommons\.org|opendatacommons\.org|spdx\.org|creative commons|\bcc[ -]?(?:by|0|zero)\b"
    r"|open.government.licen[cs]e|\b(?:odbl|ogl|pddl|nlod|dl-de)\b"
)
_NAMED_LICENCE = lazily(_LICENCE_NAMES)
_LICENCE = lazily(_LICENCE_NAMES + r"|public domain|(?:\b|daten)li[cs]en[csz](?:e|es|ed|ia|za|a|tie)?\b|lizenz")
_WORDS = {
    "access": lazily(r"\bacces|\baccès|zugang|zugriff|toegang|embargo|\blog[ -]?in\b|\bregist(?:ered|ration)"),
    "usage": lazily(
        r"\b(?:re-?)?(?:use|used|usage|uso)\b|utilis|nutzung|gebruik|copyright|©|\bcit(?:e|ed|ation)\b|attribut"
        r"|acknowledg|redistribut|commercial|\bfor navigation|liabilit|warrant"
    ),
}


def _words(statement: dict[str, Any]) -> str:
    return f"{statement.get('href', '')} {statement.get('statement', '')}".lower()


def is_licence(statement: dict[str, Any]) -> bool:
    return bool(_LICENCE.search(_words(statement)))


def subjects(statement: dict[str, Any]) -> list[str]:
    """The types of constraint that a statement speaks of: none, one or both."""
    words = _words(statement)
    if _PUBLIC_ACCESS.search(words):
        return ["access"]
    # INSPIRE files its conditions for access and use under use.
    if _CONDITIONS.search(words) or _LICENCE.search(statement.get("href", "").lower()):
        return ["usage"]
    found = {kind for kind, pattern in _WORDS.items() if pattern.search(words)}
    if _ACCESS_RULE.search(words):
        return ["access", "usage"] if "usage" in found or _NAMED_LICENCE.search(words) else ["access"]
    return ["usage"] if is_licence(statement) else sorted(found)


def beyond_doubt(statement: dict[str, Any]) -> list[str]:
    """The subjects of a well-known licence or of one of INSPIRE's limits on access, whatever code it stands beside."""
    words = _words(statement)
    return subjects(statement) if _PUBLIC_ACCESS.search(words) or _NAMED_LICENCE.search(words) else []
