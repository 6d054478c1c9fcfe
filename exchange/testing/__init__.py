"""A venue for your own tests. Installing the package gives pytest the `venue` fixture.

`venue` and `pytest_configure` are here only if pytest is installed. The rest does not need it.

PYTEST_DONT_REWRITE, so that a conftest can import this module and also name it as a plugin.
"""

from exchange.client.replies import Reply, VenueError
from exchange.testing.adapter import Adapter, NewOrder, OrderState, SessionDetails, Unsupported
from exchange.testing.client import Client, Fill, Order, Rejected
from exchange.testing.process import Venue

__all__ = [
    "Adapter",
    "Client",
    "Fill",
    "NewOrder",
    "Order",
    "OrderState",
    "Rejected",
    "Reply",
    "SessionDetails",
    "Unsupported",
    "Venue",
    "VenueError",
]

try:
    from fix_exchange_pytest import pytest_configure, venue
except ModuleNotFoundError as error:
    if error.name != "pytest":
        raise
else:
    __all__ += ["pytest_configure", "venue"]
