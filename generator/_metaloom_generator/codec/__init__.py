"""Compiles the `x-xml` annotations, checked against the XSDs, into an encoder, a decoder and lossless checks."""
