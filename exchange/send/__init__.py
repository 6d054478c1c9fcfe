"""Sends the requests in a FIX log to a venue, and compares the answers with the logged ones."""
