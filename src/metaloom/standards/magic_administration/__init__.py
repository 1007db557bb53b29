"""The MAGIC Administration profile, as bas-metadata-library presents it."""
