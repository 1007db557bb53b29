"""A small ISO 19115-3 record of our own."""

PART_3 = "http://standards.iso.org/iso/19115/-3"
VERSIONS = {"mdb": "2.0", "cit": "2.0", "srv": "2.0", "mri": "1.0", "gco": "1.0", "mcc": "1.0"}
IN_2023 = {prefix: f"https://schemas.isotc211.org/19115/-1/{prefix}/1.3" for prefix in VERSIONS} | {
    "gco": "https://schemas.isotc211.org/19103/-/gco/1.2"
}
MDB_1 = {"mdb": f"{PART_3}/mdb/1.0", "cit": f"{PART_3}/cit/1.0"}
SERVICE = "<srv:serviceType><gco:ScopedName>view</gco:ScopedName></srv:serviceType>"


def record_3(*, service="", **namespaces):
    """A valid record. Its date is on line 4, its identification on line 7, and the abstract on line 9."""
    uris = {prefix: f"{PART_3}/{prefix}/{version}" for prefix, version in VERSIONS.items()} | namespaces
    kind = "srv:SV_ServiceIdentification" if service else "mri:MD_DataIdentification"
    return f"""<mdb:MD_Metadata {" ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in uris.items())}>
<mdb:contact gco:nilReason="unknown"/>
<mdb:dateInfo><cit:CI_Date>
<cit:date><gco:DateTime>2024-03-31T09:30:00Z</gco:DateTime></cit:date>
<cit:dateType><cit:CI_DateTypeCode codeList="#CI_DateTypeCode" codeListValue="revision"/></cit:dateType>
</cit:CI_Date></mdb:dateInfo>
<mdb:identificationInfo><{kind}>
<mri:citation gco:nilReason="unknown"/>
<mri:abstract><gco:CharacterString>Sea ice.</gco:CharacterString></mri:abstract>
{service}
</{kind}></mdb:identificationInfo>
</mdb:MD_Metadata>"""
