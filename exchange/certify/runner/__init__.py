"""Plays one scenario against the wire."""
