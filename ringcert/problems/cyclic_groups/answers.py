"""Answers that are one integer."""

from ...notation.answers.values import integer

primitive_root = exponent = integer
