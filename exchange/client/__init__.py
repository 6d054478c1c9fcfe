"""The member's side of the venue: a minimal FIX engine, and a client for the HTTP API."""
