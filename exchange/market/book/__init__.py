"""One symbol on one book."""
