"""Small ISO 19139 records of our own, with room for the XML that a test is about."""

from metaloom._base.xml.namespaces import NAMESPACES


def declarations(**changed):
    every = {**NAMESPACES, "xs": "http://www.w3.org/2001/XMLSchema", **changed}
    return " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in every.items())


def record(*, abstract="<gco:CharacterString>Sea ice.</gco:CharacterString>", extent="", after="", **namespaces):
    """A valid record. `abstract` is on line 6, `extent` (in EX_Extent) on line 8 and `after` on line 10."""
    return f"""<gmi:MI_Metadata {declarations(**namespaces)}>
<gmd:contact gco:nilReason="withheld"/>
<gmd:dateStamp><gco:Date>2024</gco:Date></gmd:dateStamp>
<gmd:identificationInfo><gmd:MD_DataIdentification>
<gmd:citation/>
<gmd:abstract>{abstract}</gmd:abstract>
<gmd:language gco:nilReason="unknown"/>
<gmd:extent><gmd:EX_Extent>{extent}</gmd:EX_Extent></gmd:extent>
</gmd:MD_DataIdentification></gmd:identificationInfo>
{after}
</gmi:MI_Metadata>"""


def temporal(primitive):
    wrapped = f"<gmd:EX_TemporalExtent><gmd:extent>{primitive}</gmd:extent></gmd:EX_TemporalExtent>"
    return f"<gmd:temporalElement>{wrapped}</gmd:temporalElement>"


def period(name="p1", end="<gml:endPosition>2021-03</gml:endPosition>"):
    return temporal(
        f'<gml:TimePeriod gml:id="{name}"><gml:beginPosition>2020</gml:beginPosition>{end}</gml:TimePeriod>'
    )
