"""Reads the journal for exports, replay and order histories, and decodes FIX logs."""
