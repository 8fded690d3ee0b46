"""Roots and repeated factors of polynomials."""
