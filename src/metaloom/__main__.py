"""The `metaloom` program, and `python -m metaloom`."""

import gc
import sys


def run() -> None:
    # Collecting garbage during imports, and again at exit, takes a fifth of a short run and frees next to nothing.
    gc.set_threshold(200_000)
    from metaloom._cli import shortcut

    try:
        if not shortcut.ran(sys.argv[1:]):
            from metaloom._cli.commands import main

            main(prog_name="metaloom")
    finally:
        gc.freeze()


if __name__ == "__main__":
    run()
