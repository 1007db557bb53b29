"""The irregular parts of the mapping. A schema names one of these modules in `x-xml/hook`.

A hook reshapes JSON objects to and from the slots that the schema declares, and writes no XML. In reading, it may look
at an element for what qualifies a value. It has:

- `from_xml(found, reader)`: the objects as decoded, each with its element, to those of the configuration;
- `to_xml(items, writer)`, if writing needs it: the other way;
- `check(item, checker, at)`, if it has lossless checks of its own;
- `CARRIES`: the properties that it moves through slots. Others pass through it untouched;
- `GATHERS = True` if all the items of a list go into one element, so that none can pass through.
"""
