"""Starts the `tutor` command."""

import atexit
import gc


def run() -> None:
    # Commands build much that lasts to the end and little cyclic garbage, so collecting often is wasted time.
    gc.set_threshold(60_000, 200)
    atexit.register(gc.freeze)
    from tutor.cli import main

    main(prog_name="tutor")


if __name__ == "__main__":
    run()
