"""The lemmas on polynomials over finite fields."""
