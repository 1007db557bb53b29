"""Import paths that users' generated modules name. Each only passes on names, and none may be removed."""
