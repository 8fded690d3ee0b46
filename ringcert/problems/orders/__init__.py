"""Quadratic orders: arithmetic with ideals, norm equations and class numbers."""
