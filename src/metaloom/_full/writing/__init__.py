"""Full record to XML."""
