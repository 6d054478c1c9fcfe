"""Measures what speed bumps and Smart orders do for a passive trader, in a simulated market."""
