"""Class numbers and norms of ideals, which may stand in formulas."""

from ..function import Function
from ..record import Mistake, parts_of

later = parts_of(__name__)

FUNCTIONS = {
    "classnumber": Function(
        usage="classnumber(D)",
        help="of the quadratic order of discriminant D, in the wide sense",
        example="classnumber(-23) = 3",
        aliases=("classno",),
        heading=r"class[-\ ]?number|number\ of\ (?:ideal\ )?classes",
        proof=later("class_proofs.classnumber"),
        mistakes={"wrong-value": Mistake("this is not the class number")},
    ),
    "norm-ideal": Function(
        usage="norm(ideal(…))",
        help="the index of an ideal in its ring",
        example="norm(ideal(1 + i))*norm(ideal(3, 3i)) = 18 over Z[i]",
        proof=later("ideal_proofs.norm_in_a_formula"),
    ),
}
