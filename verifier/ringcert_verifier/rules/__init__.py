"""A module for each family of claims, loaded when a certificate names one of its rows."""

from ..tables import KINDS, LEMMAS

__all__ = ["KINDS", "LEMMAS"]
