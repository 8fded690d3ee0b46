"""Gröbner bases of ideals of polynomials."""

from typing import Literal

from .base import Claim, Element, Integer, Kind, Model, Omittable


class Multiples(Model):
    """The sum of times[k] * the polynomial at place of[k], counting from 0."""

    of: list[Integer]
    times: list[Element]


class Member(Multiples):
    """A combination of the generators and the members before it, which are numbered after them."""

    polynomial: Element


class Chain(Model):
    """The pair (i, j) of the basis is settled by the pairs (i, k) and (k, j)."""

    i: Integer
    k: Integer
    j: Integer


class Quotients(Multiples):
    """A combination of the basis that leaves 0, or a remainder whose leading term is stuck."""

    dividend: Element


class GroebnerBasis(Model):
    """A Gröbner basis of an ideal. Its order is the claim's, or else grevlex."""

    members: list[Member]
    basis: list[Integer]
    """The places of the basis among the generators and members."""
    syzygies: list[Multiples]
    """Combinations of the basis that are 0, each of which settles one pair."""
    chains: list[Chain]
    divisions: list[Quotients]
    """One for each generator, and for each element that the rule asks about."""


class GroebnerClaim(Claim):
    """The answer is a Gröbner basis of the ideal that the polynomials generate."""

    polynomials: list[Element]
    order: Literal["lex", "grlex", "grevlex"]
    answer: list[Element]


class GroebnerWitness(Model):
    groebner: Omittable[GroebnerBasis] = None


KINDS = {"groebner": Kind(GroebnerClaim, GroebnerWitness)}
