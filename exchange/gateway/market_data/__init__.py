"""Publishes market data, security status and reference data, and takes in away quotes."""
