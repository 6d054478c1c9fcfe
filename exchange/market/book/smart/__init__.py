"""The quote decay signal, and the Smart Limit orders that heed it."""
