"""Clients to certify: a sound one, faulty ones, and sound ones with unusual habits."""
