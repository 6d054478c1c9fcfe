"""Order entry, and the reports that answer it."""
