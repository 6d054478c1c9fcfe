"""The tap between a broker and the venue, and what passes through it."""
