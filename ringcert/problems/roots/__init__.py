"""Roots modulo an integer."""
