"""The formats that can be written, each with the ending of its files."""

from metaloom._convert import exports

FORMATS = {"config": ".json", "full": ".json", "iso-19139": ".xml", "iso-19115-3": ".xml", **exports.FORMATS}
