"""One module for each part of `generated/`. Each has `emit(sources)`, which returns file texts by path."""
