"""A space as a sum of cyclic subspaces, which gives Frobenius's form."""

from itertools import count
from random import Random
from typing import NamedTuple

from ..domains import Value
from ..errors import Unsupported
from .elimination import nullspace, rank
from .entries import Entries, Rows, transposed


class Block(NamedTuple):
    """v, v A, ..., v A^(d-1), and the coefficients that combine them into v A^d."""

    vectors: Rows
    relation: list[Value]


def _block(K: Entries, A: Rows, v: list[Value], most: int) -> Block:
    vectors = K.orbit(A, v, most + 1)
    rows, scale, pivots = K.reduced(transposed(vectors))
    relation = [K.quotient(row[len(pivots)], scale) for row in rows]
    if any(c is None for c in relation):
        raise Unsupported("the minimal polynomial has a coefficient outside this ring")
    return Block(vectors[: len(pivots)], relation)


def _kills(K: Entries, A: Rows, relation: list[Value], space: Rows) -> bool:
    """Whether the block's polynomial sends the whole space to 0, by Horner's rule."""
    image = space
    for c in reversed(relation):
        pairs = zip(K.product(image, A), space, strict=True)
        image = [[a - c * b for a, b in zip(u, v, strict=True)] for u, v in pairs]
    return all(a == 0 for row in image for a in row)


def cyclic_blocks(K: Entries, A: Rows) -> list[Block]:
    """Each block is as large as any in what is left, so its polynomial divides the one before.

    What is left is where some columns w, A w, ... vanish, chosen to vanish nowhere on the block.
    """
    source, n, At = Random(0), len(A), transposed(A)
    space, columns, blocks = K.identity(n), list[list[Value]](), list[Block]()
    while space:
        for reach in count(1):
            weights, w = ([K.random(source, reach) for _ in v] for v in (space, A))
            most = min(len(space), len(blocks[-1].vectors)) if blocks else n
            block = _block(K, A, K.product([weights], space)[0], most)
            if (d := len(block.vectors)) == len(space):
                return [*blocks, block]
            duals = K.orbit(At, w, d)
            apart = d and rank(K, K.product(block.vectors, transposed(duals))) == d
            if apart and _kills(K, A, block.relation, space):
                break
        blocks.append(block)
        columns += duals
        space = nullspace(K, columns)[0]
    return blocks
