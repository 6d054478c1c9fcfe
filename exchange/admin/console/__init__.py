"""The console's files, and the routes that only the console uses. None of this is a public API."""
