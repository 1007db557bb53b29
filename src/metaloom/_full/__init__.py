"""The full record: reading it from XML, writing it, and crossing between the standards."""
