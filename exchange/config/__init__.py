"""Reads and checks the configuration file, and works out listings and schedules from it."""
