"""Errors, problems, dates, files, limits and text decoding. Imports nothing above it."""
