"""The displayed equity books."""
