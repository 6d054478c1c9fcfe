"""The Montréal model, for futures, options and strategies."""
