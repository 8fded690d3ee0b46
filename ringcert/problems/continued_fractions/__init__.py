"""Continued fractions."""
