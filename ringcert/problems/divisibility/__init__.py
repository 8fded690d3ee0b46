"""Divisibility."""
