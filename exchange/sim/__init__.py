"""Gives members someone to trade with: simulated traders, or a replay of historical orders."""
