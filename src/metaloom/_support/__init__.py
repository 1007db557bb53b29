"""The leaf that generated code stands on. Nothing here imports generated code or the public API."""
