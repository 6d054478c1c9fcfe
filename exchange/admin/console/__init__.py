"""The console: its files, and what only it asks of the venue. None of this is a public API."""
