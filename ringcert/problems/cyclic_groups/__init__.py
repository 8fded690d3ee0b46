"""Orders, primitive roots and logarithms."""
