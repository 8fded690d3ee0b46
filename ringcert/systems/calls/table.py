"""What a system's table holds. The same rows put problems to it and recognise its calls.

A hole's letter says what may fill it:

    $a $b $c $d $k $m $n   an integer         $M $N   a list of integers
    $p                     a prime            $r $s   a rational number
    $f $g                  a ring element     $F      a list of them
    $A                     a matrix           $T      the transpose of $A
    $u $v                  a residue mod $m   $U      residues $N modulo $M
    $I $J                  an ideal           $y      any letter
    $x                     a variable         $X      all of the variables, in order
    $R                     a ring, or options that name one

With $p on either side, the coefficients are in GF(p). A problem may also use $order, the ring's
order of monomials, and $D, the discriminant of its quadratic field.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple


class Entry(NamedTuple):
    """`call`, in the system's language, asks `problem`, in ours.

    `over` lists the sorts of ring, such as Z, GF[x] or Q[x,y], in which it does. Integer
    coefficients count as rational where only that is listed. `when` takes holes by name, and
    leaves out the arguments on which the system answers another question.
    """

    call: str
    problem: str
    over: str = "Z"
    when: Callable[..., Any] | None = None
    convention: str = ""  # which of the system's ways of writing the answer this call has
    within: str = ""  # a ring that the call implies, as a constructor
    element: str = ""  # how an audit writes $f and $g here, if not as the table says
    is_program: bool = False  # written for audits, and never looked for in a transcript


class Table(NamedTuple):
    """`synonyms` rewrite spellings of one call to the first, and values to `@constructors`.

    `elements`, `matrices` and `options` say how an audit writes a value in each sort of ring.
    """

    entries: Sequence[Entry]
    synonyms: Mapping[str, str]
    grammar: str = "plain"
    elements: Mapping[str, str] = {}
    matrices: Mapping[str, str] = {}
    options: Mapping[str, str] = {}
    around: Mapping[str, str] = {}  # of the whole $call
    imaginary_unit: str = "I"
    square_root: str = ""  # of $d, if it is not written sqrt($d)
    orders: Mapping[str, str] = {}  # its own names for the orders of monomials
    default_order: str = "lex"
    has_parents: bool = False  # 6/3 stays a rational number
    lists_are_matrices: bool = False
    multiplies_entrywise: bool = False


def entries(calls: str, problem: str, *rest: Any, **options: Any) -> list[Entry]:
    """Several calls, with " | " between them, that ask the same."""
    return [Entry(call, problem, *rest, **options) for call in calls.split(" | ")]
