"""Arithmetic functions and sequences."""
