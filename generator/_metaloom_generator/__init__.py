"""Compiles the source schemas and the ISO XSDs into `generated/`: load, check, model, emit."""
