"""Gives each command its time and its place in the journal, and hands it to the market."""
