"""Gröbner bases over a field, Z or Z[i], with a record of how each member was derived.

FLINT and PARI do not say how a basis comes from the generators, and a certificate has to.
"""
