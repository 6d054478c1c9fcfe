"""Requests that the dictionaries allow and that need make no sense, on venues that are as odd."""
