"""Pell's equation and units."""
