"""Checks the rules that hold between the keys and tables of a configuration."""
