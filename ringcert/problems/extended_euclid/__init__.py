"""The extended Euclidean algorithm."""
