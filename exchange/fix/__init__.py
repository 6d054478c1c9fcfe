"""The FIX protocol, with no I/O and no knowledge of trading."""
