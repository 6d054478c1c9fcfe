"""Starts the command, on a system that can run it."""

import sys


def main() -> None:
    if sys.platform == "win32":
        print("exchange: Windows is not supported; use WSL or the container", file=sys.stderr)
        sys.exit(2)
    from exchange.cli import app

    app.main()


if __name__ == "__main__":
    main()
