"""Makes XML from the ISO XSDs themselves, to reach the elements that no example uses."""

import random
from collections import defaultdict
from functools import cache
from itertools import count

from lxml import etree

from metaloom._base.xml.namespaces import NAMESPACES
from metaloom._base.xsd_folder import XSD_FOLDER

XS = "{http://www.w3.org/2001/XMLSchema}"
XSI = f"{{{NAMESPACES['xsi']}}}"
VALUES = {
    "anyURI": ["urn:x:y", "", "https://example.org/?a=1&b=2"],
    "boolean": ["1", "0", " true ", "false"],
    "date": ["2020-02-29", "2020-02-29+00:00", "12020-01-01", "-0044-03-15Z"],
    "dateTime": ["2020-01-01T00:00:00+00:00", "2020-01-01T24:00:00", "2020-01-01T10:00:00.123456789012Z"],
    "decimal": ["1.50", "+01", ".5", "0.000000001"],
    "double": ["1.50", "1E2", "-0", "INF", "NaN", "0.1234567890123456789"],
    "duration": ["P1Y", "PT0.50S", "-P0Y2M"],
    "gYear": ["2020", "2020Z"],
    "gYearMonth": ["2020-03"],
    "integer": ["1", "+007", " 2 "],
    "string": ["Ice", " two  spaces ", "", "\n", "a\r\n\t<b> & \u00e9", "007"],
    "time": ["10:00:00"],
}
VALUES |= dict.fromkeys(["nonNegativeInteger", "positiveInteger"], VALUES["integer"])


@cache
def definitions():
    """Everything that the XSDs name, by kind and name."""
    found = defaultdict(dict)
    unused = {XSD_FOLDER / "gml/defaultStyle.xsd", *XSD_FOLDER.glob("gmi/*.xsd")}
    for path in sorted({*XSD_FOLDER.glob("*/*.xsd"), *XSD_FOLDER.glob("iso/gmi/*.xsd")} - unused):
        schema = etree.parse(path).getroot()
        for part in schema.xpath("*[@name]"):
            kind = "type" if part.tag.endswith("Type") else part.tag.removeprefix(XS)
            found[kind][f"{{{schema.get('targetNamespace')}}}{part.get('name')}"] = part
    return found


def resolve(part, text):
    prefix, _, local = text.rpartition(":")
    return f"{{{part.nsmap[prefix or None]}}}{local}"


def referred(part, attribute):
    return resolve(part, part.get(attribute))


@cache
def substitutes(name):
    """The concrete elements that may stand for this one."""
    elements = definitions()["element"]
    members = [key for key, it in elements.items() if it.get("substitutionGroup")]
    direct = [key for key in members if referred(elements[key], "substitutionGroup") == name]
    return [name] * (elements[name].get("abstract") != "true") + [it for key in direct for it in substitutes(key)]


@cache
def extensions(name):
    """The concrete types derived directly from this one."""
    return [
        key
        for key, it in definitions()["type"].items()
        if it.get("abstract") != "true" and name in [referred(base, "base") for base in it.xpath("*/*[@base]")]
    ]


def concrete_elements():
    return [name for name, it in definitions()["element"].items() if it.get("abstract") != "true"]


class Sampler:
    """Most of what it makes is valid. The XSDs are the judge of that."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.ids = count()

    def sample(self, name, depth=4):
        holder = etree.Element("holder", nsmap=NAMESPACES)
        self.element(holder, definitions()["element"][name], name, depth)
        return holder[0]

    def element(self, parent, declaration, name, depth):
        element = etree.SubElement(parent, name)
        if declaration.get("type"):
            kind = referred(declaration, "type")
            if extensions(kind) and parent.tag != "holder" and self.random.random() < 0.1:
                kind = self.random.choice(extensions(kind))
                element.set(f"{XSI}type", etree.QName(kind))
            self.named_type(element, kind, depth)
        else:
            self.parts(element, declaration, depth)
        if declaration.get("nillable") and self.random.random() < 0.3:
            element.set(f"{XSI}nil", self.random.choice(["true", "1", "false"]))
            element.text = element.text if element.get(f"{XSI}nil") == "false" else None

    def named_type(self, element, name, depth):
        kind = definitions()["type"].get(name)
        if kind is None or kind.tag == f"{XS}simpleType":
            element.text = self.value(name)
        else:
            self.parts(element, kind, depth)

    def parts(self, element, holder, depth):
        for part in holder.iterchildren(f"{XS}*"):
            self.part(element, part, depth)

    def part(self, element, part, depth):
        kind = part.tag.removeprefix(XS)
        if kind == "attribute":
            self.attribute(element, part)
        elif kind == "simpleType":
            element.text = self.simple(part)
        elif kind in ("extension", "restriction"):
            if kind == "extension" or part.getparent().tag == f"{XS}simpleContent":
                self.named_type(element, referred(part, "base"), depth)
            self.parts(element, part, depth)
        elif kind != "annotation":
            least, many = int(part.get("minOccurs", 1)), part.get("maxOccurs", "1") != "1"
            times = self.random.randint(least, max(least, 1 + many)) if depth > 0 else least
            for _ in range(times if depth > -8 else 0):
                self.particle(element, part, kind, depth)

    def particle(self, element, part, kind, depth):
        if kind == "any":
            etree.SubElement(element, "{urn:example}any", a="1").text = " x "
        elif kind == "choice":
            self.part(
                element, self.random.choice([it for it in part.iterchildren("*") if "annot" not in it.tag]), depth
            )
        elif kind != "element":
            self.parts(element, definitions()[kind][referred(part, "ref")] if part.get("ref") else part, depth)
        elif not part.get("ref"):
            namespace = part.getroottree().getroot().get("targetNamespace")
            self.element(element, part, f"{{{namespace}}}{part.get('name')}", depth - 1)
        elif names := substitutes(referred(part, "ref")):
            name = self.random.choice(names)
            self.element(element, definitions()["element"][name], name, depth - 1)

    def attribute(self, element, part):
        if part.get("use") != "required" and (part.get("use") == "prohibited" or self.random.random() < 0.8):
            return
        name = part.get("name") or referred(part, "ref")
        if part.get("form") == "qualified":
            name = f"{{{part.getroottree().getroot().get('targetNamespace')}}}{name}"
        part = definitions()["attribute"].get(name, part)
        inline = part.find(f"{XS}simpleType")
        made = (
            self.simple(inline)
            if inline is not None
            else self.value(referred(part, "type") if part.get("type") else f"{XS}string")
        )
        element.set(name, part.get("fixed") or self.random.choice([made, part.get("default", made)]))

    def value(self, name):
        if name.endswith("}UomIdentifier"):
            return "m"
        if name.startswith(XS):
            return self.random.choice(VALUES.get(name.removeprefix(XS)) or [f"n{next(self.ids)}"])
        return self.simple(definitions()["type"][name])

    def simple(self, kind):
        how = next(kind.iterchildren(f"{XS}restriction", f"{XS}union", f"{XS}list"))
        if codes := how.findall(f"{XS}enumeration"):
            return self.random.choice(codes).get("value")
        names = [resolve(how, it) for key in ("base", "itemType", "memberTypes") for it in how.get(key, "").split()]
        members = names + how.findall(f"{XS}simpleType")
        picked = self.random.choices(members, k=self.random.randint(0, 3) if how.tag == f"{XS}list" else 1)
        return "  ".join(self.value(it) if isinstance(it, str) else self.simple(it) for it in picked)
