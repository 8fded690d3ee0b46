"""Quotients of polynomials."""
