"""Checks the crosswalk's rules against both sets of XSDs, and lists what becomes of each property."""
