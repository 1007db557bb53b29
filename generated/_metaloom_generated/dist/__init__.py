"""Generated from schemas/ by `make generate`. Do not edit."""
