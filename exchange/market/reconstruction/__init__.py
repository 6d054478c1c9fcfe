"""Rebuilds the market from recorded events, for a journal that other trading rules wrote."""
