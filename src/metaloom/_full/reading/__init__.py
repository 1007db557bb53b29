"""XML to full record."""
