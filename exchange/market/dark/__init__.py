"""The books that display nothing: Alpha DRK and ATX."""
