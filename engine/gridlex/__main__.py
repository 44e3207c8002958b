"""Starts the command, for `gridlex` and `python -m gridlex`, so that Ctrl-C ends it quietly at any point."""

import signal
import sys

INTERRUPTED = 130


def main() -> None:
    heard = []

    def interrupt(*_: object) -> None:
        heard.append(True)
        raise KeyboardInterrupt

    # A shell has its background jobs ignore Ctrl-C.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, interrupt)
    try:
        from gridlex import cli

        cli.main()
    except BaseException as error:
        # A library that is interrupted while it loads may raise an error of its own instead.
        if heard and not isinstance(error, SystemExit):
            sys.exit(INTERRUPTED)
        raise


if __name__ == "__main__":
    main()
