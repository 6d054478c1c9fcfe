"""Plays a LOBSTER message file, one stock's day of orders on Nasdaq, into a venue."""
