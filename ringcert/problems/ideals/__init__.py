"""Ideals."""
