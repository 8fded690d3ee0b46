"""Gröbner bases."""
