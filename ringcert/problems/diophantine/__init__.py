"""Linear equations over Z."""
