"""The configuration: encoding, decoding and validation."""
