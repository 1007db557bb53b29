"""What xsdata needs to know about the generated classes."""

from functools import cache
from typing import Any

from xsdata.formats.dataclass.context import XmlContext

from _metaloom_generated import bindings
from metaloom._base.xml.namespaces import qualified

RECORD_CLASSES = {
    qualified("gmd:MD_Metadata"): bindings.gmd_MD_Metadata,
    qualified("gmi:MI_Metadata"): bindings.gmi_MI_Metadata,
}
# An instrument's type is text in ISO's gmi. The draft's class for it is a subclass, but needs no xsi:type.
DRAFT_SENSOR_TYPE = qualified("gmi:MI_SensorTypeCode_PropertyType")
XSI_NIL = qualified("xsi:nil")
XSI_TYPE = qualified("xsi:type")


class _Context(XmlContext):
    def find_types(self, qname: str) -> list[type[Any]]:
        # xsdata would search every class in the process, again after each import, and not safely across threads.
        return _classes_by_name().get(qname, [])


CONTEXT = _Context()


@cache
def _classes_by_name() -> dict[str | None, list[type[Any]]]:
    builder = CONTEXT.get_builder()
    classes = (it for it in vars(bindings).values() if isinstance(it, type) and CONTEXT.class_type.is_model(it))
    return {builder.build_class_meta(it).target_qname: [it] for it in classes}
