"""`encode FILE [-o OUT]` and the same for `decode`, without click, whose import takes a sixth of such a run."""

import os
from pathlib import Path


def ran(arguments: list[str]) -> bool:
    """False, with nothing done, for any other arguments. On Windows, click has wildcards to expand."""
    match arguments:
        case ["encode" | "decode" as verb, file]:
            output = None
        case ["encode" | "decode" as verb, file, "-o", output]:
            pass
        case _:
            return False
    if os.name == "nt" or file.startswith("-") or not os.path.isfile(file):  # noqa: PTH113 - it never raises.
        return False
    try:
        _run(verb, Path(file), output)
    except (Exception, KeyboardInterrupt) as error:
        from metaloom._cli.commands import end_with

        end_with(error)
    return True


def _run(verb: str, file: Path, output: str | None) -> None:
    from metaloom._cli.converting import decode_files, encode_files

    (encode_files if verb == "encode" else decode_files)((file,), output)
