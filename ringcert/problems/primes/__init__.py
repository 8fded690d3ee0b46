"""The lemmas on prime numbers."""
