"""Which build is running."""

from exchange import __version__
from exchange.fix import parser

COMPILED = not str(parser.__file__).endswith(".py")


def describe_build() -> str:
    return f"fix-exchange {__version__} ({'compiled with mypyc' if COMPILED else 'pure Python'})"
