"""Finds scenario files, and parses them into steps and message patterns."""
