"""Import paths that users' generated profile modules name."""
