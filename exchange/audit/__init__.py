"""Reads what the journal recorded: exports, replay, and FIX logs made legible."""
