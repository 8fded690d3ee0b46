"""Primes and factorisations."""
