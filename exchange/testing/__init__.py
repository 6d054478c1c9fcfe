"""A venue for your own tests. Installing the package gives pytest the `venue` fixture."""

from exchange.client.replies import Reply, VenueError
from exchange.testing.client import Client, Fill, Order, Rejected
from exchange.testing.plugin import pytest_configure, venue
from exchange.testing.process import Venue

__all__ = [
    "Client",
    "Fill",
    "Order",
    "Rejected",
    "Reply",
    "Venue",
    "VenueError",
    "pytest_configure",
    "venue",
]
