"""The orders of standard curves, and FLINT's Conway polynomials."""

import ctypes
import time
from collections.abc import Iterator

import flint

from ringcert.engine.deciding import prove_statement

from .measuring import duration, size, table, verifying

# a, b, p and the number of points, as `openssl ecparam -param_enc explicit` gives them.
CURVES = {
    "P-256": (
        -3,
        0x5AC635D8AA3A93E7B3EBBD55769886BC651D06B0CC53B0F63BCE3C3E27D2604B,
        2**256 - 2**224 + 2**192 + 2**96 - 1,
        0xFFFFFFFF00000000FFFFFFFFFFFFFFFFBCE6FAADA7179E84F3B9CAC2FC632551,
    ),
    "secp256k1": (
        0,
        7,
        2**256 - 2**32 - 977,
        0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFEBAAEDCE6AF48A03BBFD25E8CD0364141,
    ),
    "P-384": (
        -3,
        0xB3312FA7E23EE7E4988E056BE3F82D19181D9C6EFE8141120314088F5013875AC656398D8A2ED19D2A85C8EDD3EC2AEF,
        2**384 - 2**128 - 2**96 + 2**32 - 1,
        0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFC7634D81F4372DDF581A0DB248B0A77AECEC196ACCC52973,
    ),
}
_LAST_CONWAY_PRIME = 109_987
_FLINT = ctypes.CDLL(flint.types.nmod_poly.__file__)


def _curves() -> Iterator[list[str]]:
    for name, (a, b, p, n) in CURVES.items():
        start = time.process_time()
        result = prove_statement(f"curveorder({a}, {b}, {p}) = {n}")
        proving = time.process_time() - start
        if not result or result.certificate is None:
            raise RuntimeError(f"{name}: {result.verdict}: {result.reason}")
        text = result.certificate
        yield [name, duration(proving), duration(verifying(text)), size(len(text))]


def _conway(p: int, degree: int) -> list[int]:
    """From FLINT's table itself: python-flint would make up a modulus where there is none."""
    coefficients = (ctypes.c_ulong * (degree + 1))()
    found = _FLINT._nmod_poly_conway(coefficients, ctypes.c_ulong(p), ctypes.c_long(degree))
    return list(coefficients) if found else []


def conway_polynomials() -> Iterator[tuple[int, list[int]]]:
    """Each that FLINT holds for a field below 2^64, with its p."""
    for p in filter(lambda n: flint.fmpz(n).is_prime(), range(_LAST_CONWAY_PRIME + 1)):
        for degree in range(1, 64):
            if p**degree >= 1 << 64:
                break
            if coefficients := _conway(p, degree):
                yield p, coefficients


def _primitive() -> Iterator[list[object]]:
    count, proved, start = 0, 0, time.process_time()
    for p, coefficients in conway_polynomials():
        f = " + ".join(f"{c}*x^{i}" for i, c in enumerate(coefficients) if c)
        count += 1
        proved += bool(prove_statement(f"isprimitive({f}) over GF({p}) = true"))
    yield [f"{count:,}", f"{proved:,}", duration(time.process_time() - start)]


def main() -> None:
    table(["Order of", "Prove", "Verify", "Size"], _curves())
    table(["Conway polynomials", "Shown primitive", "Time"], _primitive())
