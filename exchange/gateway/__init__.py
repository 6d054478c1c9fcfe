"""Between the members and the market: FIX in, commands out; events in, FIX out."""
