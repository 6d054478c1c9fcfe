"""The harness's end of an adapter, through which it tells a client what to send."""
