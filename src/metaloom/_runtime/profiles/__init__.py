"""What generated profile validators are made of."""
