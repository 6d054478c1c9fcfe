"""Certifies a broker's client, or a venue, by playing scenarios and checking the FIX messages."""
