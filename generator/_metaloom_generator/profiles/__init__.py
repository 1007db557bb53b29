"""Reads profile schemas into typed profiles: lint, then compile."""
