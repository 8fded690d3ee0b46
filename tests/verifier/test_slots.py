"""The bound on a packed slot, which is so cautious that no vector comes near it."""

from itertools import product

import pytest

from ringcert_verifier.limits import DEFAULT_LIMITS, Meter
from ringcert_verifier.rings.integers import Modular
from ringcert_verifier.rings.packed import Residues
from ringcert_verifier.rings.polynomials import ExtensionField, Polynomials


@pytest.mark.parametrize("p", [2, 3, 241, 59929, 2**61 - 1])
def test_six_products_of_tidy_residues_fit_in_a_slot(p):
    for n, k in product((1, 2, 3, 8, 21, 43), (1, 2, 5, 16)):
        field = Modular(Meter(DEFAULT_LIMITS, 0, int), p)
        if k > 1:  # only the degree of the modulus bears on the layout
            field = ExtensionField(Polynomials(field, "a"), (1,) * (k + 1))
        A = Residues(Polynomials(field), (field.one,) * (n + 1))
        assert 6 * n * k * 4**A.t <= 256**A.width, (n, k)
