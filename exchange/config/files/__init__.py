"""Reads the text and CSV files that people write, and explains what is wrong with them."""
