"""Writes a run's results for the terminal, for a CI server and for a browser."""
