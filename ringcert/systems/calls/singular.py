"""Singular, which is audited on ideals. Its sessions are not read."""

from .table import Entry, Table

_FIELDS = "Q[x,y] GF[x,y]"

TABLE = Table(
    [
        Entry("string(std(ideal($items)))", "groebner($F, $order)", _FIELDS, is_program=True),
        Entry("reduce($f, std($I)) == 0", "member($f, $I)", _FIELDS, is_program=True),
    ],
    synonyms={},
    default_order="grevlex",
    orders={"lex": "lp", "grlex": "Dp", "grevlex": "dp"},
    elements={"Q[x,y] ideal": "ideal($items)", "GF[x,y] ideal": "ideal($items)"},
    around={
        "Q[x,y]": "ring r = 0, (x, y), $order; short = 0; $call",
        "GF[x,y]": "ring r = $p, (x, y), $order; short = 0; $call",
    },
)
