"""From any format that is read to any that is written, by way of the full record."""
