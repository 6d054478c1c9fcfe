"""Order entry, mass quotes and trade reports, and the reports that answer them."""
