"""The licence, and what else the record says about access and use."""

import re

from _metaloom_generated.exports import LICENCES, RESTRICTIONS, Restriction
from metaloom._base.errors import InputError
from metaloom._base.json_text import parse_json
from metaloom._convert.summary.addresses import url_of
from metaloom._convert.summary.licences import is_adaptation, licence_at, mentions
from metaloom._convert.summary.model import Licence, Rights, Text
from metaloom._convert.summary.nodes import Node
from metaloom._convert.summary.scopes import is_about_whole

_INSPIRE = "inspire.ec.europa.eu/metadata-codelist/"
_PUBLIC_ACCESS = _INSPIRE + "LimitationsOnPublicAccess/"
_PERMISSIONS = "bml-permissions-"  # Marks a constraint whose text is a list of groups, for machines.
_OTHER = Restriction()


def read_rights(identification: Node, scope: str) -> Rights:
    rights = Rights()
    levels: set[str] = set()
    terms: list[Text] = []
    for node in identification.children("resourceConstraints"):
        if is_about_whole(node, "constraintApplicationScope", scope):
            levels |= _read_codes(node, rights)
            levels |= _read_statements(node, rights, terms)
        else:
            node.remark("dropped", "Left out constraints that apply to only a part of the resource.")
    # Beside a licence, other words under a licence code are conditions, such as whom to credit.
    if terms and not rights.licences:
        rights.licences.append(Licence(terms.pop(0).value, "", ""))
    rights.licences = list({each.spdx or each.url: each for each in rights.licences}.values())
    rights.use, rights.access = list(dict.fromkeys(terms + rights.use)), list(dict.fromkeys(rights.access))
    rights.level = levels.pop() if len(levels) == 1 else ""
    rights.unrestricted &= rights.level == "open"
    return rights


def in_words(code: str) -> str:
    """A code such as "pointOfContact" as lower-case words."""
    return re.sub(r"(?<=[a-z])[A-Z](?![A-Z])", lambda capital: " " + capital[0].lower(), code)


def _read_codes(node: Node, rights: Rights) -> set[str]:
    access = node.strings("accessConstraints")
    for label, codes, into in (("Access", access, rights.access), ("Use", node.strings("useConstraints"), rights.use)):
        into += (
            Text(f"{label} constraint: {in_words(code)}", "en")
            for code in codes
            if not RESTRICTIONS.get(code, _OTHER).pointer
        )
    rights.unrestricted |= "unrestricted" in access
    levels = {RESTRICTIONS.get(code, _OTHER).access for code in access} - {""}
    if (classification := node.string("classification")) not in ("", "unclassified"):
        rights.access.append(Text(f"Security classification: {in_words(classification)}", "en"))
        levels.add("restricted")
    return levels


def _read_statements(node: Node, rights: Rights, terms: list[Text]) -> set[str]:
    use_codes = node.strings("useConstraints")
    licensing = any(RESTRICTIONS.get(code, _OTHER).licence for code in use_codes)
    only_access = not use_codes and bool(node.strings("accessConstraints"))
    others = [] if node.string("@id").startswith(_PERMISSIONS) else node.texts("otherConstraints")
    references = [text for citation in node.children("reference") if (text := _reference(citation))]
    statements = [(text, True) for text in others + references] + [
        (text, False) for text in node.texts("useLimitation")
    ]
    levels = set()
    for written, explains_codes in statements:
        text = _linked(written)
        licence = _licence(text, node, licensing=licensing and (explains_codes or text.value == text.url))
        if licence:
            rights.licences.append(licence)
            if text is not written and text.value != written.value:
                rights.use.append(written)
            elif licence.spdx and not mentions(text.value).alone:
                rights.use.append(text)
        elif _PUBLIC_ACCESS in text.url:
            levels.add("open" if text.url.endswith("/noLimitations") else "restricted")
            rights.access.append(text)
        elif explains_codes and only_access:
            rights.access.append(text)
        else:
            (terms if explains_codes and licensing and not text.url else rights.use).append(text)
    return levels


def _reference(citation: Node) -> Text | None:
    links = (url_of(link.string("linkage")) for link in citation.children("onlineResource"))
    title = citation.text("title")
    url = next(filter(None, links), "") or citation.url
    if not title:
        return Text(url, url=url) if url else None
    edition = citation.string("edition")
    value = title.value if edition in title.value else f"{title.value} {edition}"
    return title._replace(value=value, url=title.url or url)


def _linked(text: Text) -> Text:
    """The statement with its link, when it is only an address, or the JSON object that German catalogues write."""
    if text.url:
        return text
    if text.value.startswith("{"):
        try:
            members = parse_json(text.value)
        except InputError:
            return text
        url = url_of(str(members.get("url", "")))
        return Text(str(members.get("name") or url), text.language, url=url) if licence_at(url) else text
    url = url_of(text.value) if len(text.value.split()) == 1 else ""
    return text._replace(value=url, url=url) if url else text


def _licence(text: Text, node: Node, *, licensing: bool) -> Licence | None:
    linked, named = licence_at(text.url), mentions(text.value)
    if linked and named.licences - {linked}:
        node.remark("dropped", "The text and its link name different licences, so neither is given as the licence.")
        return None
    if text.url and is_adaptation(text.url):
        return Licence(text.value, text.url, "")
    if spdx := linked or (named.alone and len(named.licences) == 1 and next(iter(named.licences))):
        return Licence(LICENCES[spdx].name, text.url if linked else LICENCES[spdx].url, spdx)
    return Licence(text.value, text.url, "") if licensing and text.url and _INSPIRE not in text.url else None
