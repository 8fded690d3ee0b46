"""Certificates written to cost as much as they can, for each kind, lemma and ring."""

import json
import pkgutil
from importlib import import_module

from .parts import ATTACKS

__all__ = ["ATTACKS", "write"]

for _module in pkgutil.iter_modules(__path__):
    import_module(f".{_module.name}", __name__)  # each adds its attacks


def write(name: str, size: int) -> str:
    """The attack, scaled to come as close to `size` bytes as it can without passing it."""
    n, best = size // 500 + 1, ""
    for _ in range(8):
        text = json.dumps(ATTACKS[name](n), separators=(",", ":"))
        if len(best) < len(text) <= size:
            best = text
        if len(best) > 0.9 * size or (best and n == size):
            break
        n = min(size, max(1, int(n * 0.97 * size / len(text))))
    if not best:
        raise ValueError(f"{name} does not fit in {size} bytes")
    return best
