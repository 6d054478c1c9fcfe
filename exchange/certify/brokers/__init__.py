"""FIX clients that the harness drives itself."""
