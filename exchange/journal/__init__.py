"""The data folder: checksummed batches in segment files, and snapshots."""
