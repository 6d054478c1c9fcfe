"""Says which release and build this is, without loading the compiled code."""

from importlib.util import find_spec

from exchange import __version__

_PARSER = find_spec("exchange.fix.parser")
COMPILED = _PARSER is not None and not str(_PARSER.origin).endswith(".py")


def describe_build() -> str:
    return f"fix-exchange {__version__} ({'compiled with mypyc' if COMPILED else 'pure Python'})"
