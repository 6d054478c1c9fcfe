"""Trades that members agree on first."""
