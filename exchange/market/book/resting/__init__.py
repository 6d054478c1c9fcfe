"""Where orders wait: on the ladders, among the stops, or in a call."""
