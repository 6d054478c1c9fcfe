"""Reads what people write, and explains what is wrong with it."""
