"""A FIX exchange with the trading rules of the TMX markets.

The supported interfaces are the command, the configuration file, FIX, HTTP and
`exchange.testing`. The other modules of this package are internal.
"""

__version__ = "0.1.0"
