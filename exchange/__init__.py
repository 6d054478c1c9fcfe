"""A FIX exchange with the trading rules of the TMX markets.

The supported interfaces are the command, the configuration file, FIX, HTTP and
`exchange.testing`. The other modules of this package are internal.

PYTEST_DONT_REWRITE, so that pytest does not warn when this package was imported before it started.
"""

__version__ = "0.2.0"
