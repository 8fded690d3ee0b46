"""Equations and congruences, as they are printed."""
