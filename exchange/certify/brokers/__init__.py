"""The FIX clients that the harness drives itself: the scripted broker and its counterparty."""
