"""The reader, writer and checker that the configuration's generated codec calls."""
