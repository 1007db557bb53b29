"""XML as such: parsing within the limits, names, lines, paths and notes."""
