"""The broker's side: just enough of a FIX engine, and a caller of the HTTP API."""
