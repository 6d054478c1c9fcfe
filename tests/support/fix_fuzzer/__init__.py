"""Sends requests that the dictionaries allow but that may make no sense, to generated venues."""
