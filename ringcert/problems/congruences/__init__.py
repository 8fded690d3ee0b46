"""Congruences."""
