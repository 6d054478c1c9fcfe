"""An order's terms: read from FIX fields, and held against what its book offers."""
