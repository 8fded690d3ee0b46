"""The values in a row's holes, checked against the sorts that their letters ask for."""

from functools import reduce
from inspect import signature
from string import Template

from ringcert_generator.encoding import integer_text

from . import rings
from .arithmetic import Ideal, Matrix, Scalar, Value, listed, matrix, only, scalars, whole_number
from .constructors import CONSTANTS, letter, ring_from
from .rings import NotUnderstood, Ring, Z, joined
from .table import Entry, Table


def _integer(value: Value) -> Scalar:
    if only(value, Scalar).ring.sort != "Z":
        raise NotUnderstood
    return only(value, Scalar)


def _residue(value: Value) -> tuple[str, str]:
    u = only(value, Scalar)
    if not u.ring.modulus or u.number is None or u.ring.variables:
        raise NotUnderstood
    return u.text, integer_text(u.ring.modulus)


def is_met(entry: Entry, values: dict[str, Value]) -> bool:
    """Whether the row's condition holds. It gets an integer hole as an int."""
    if entry.when is None:
        return True
    names = signature(entry.when).parameters
    return bool(
        entry.when(*[whole_number(values[k]) if k in "abcdkmnp" else values[k] for k in names])
    )


class Holes:
    """`texts` are for the row's problem, and `ring` is the one that all the values lie in."""

    def __init__(self, entry: Entry, values: dict[str, Value], table: Table, *given: Ring) -> None:
        self._entry, self._table, self.values = entry, table, dict(values)
        self.texts: dict[str, str] = {}
        self._rings = [*given, *([only(CONSTANTS[entry.within], Ring)] if entry.within else [])]
        self._named = Z  # by options
        for name, value in values.items():
            self._take(name, value)
        self.ring = self._common_ring()
        self._derive()

    def _take(self, name: str, value: Value) -> None:
        match name:
            case "R":
                self._named = ring_from(value)
            case "X":
                self._named = Z.with_variables(*map(letter, only(value, list)))
            case "x" | "y":
                self.texts[name] = letter(value)
                self._rings += [Z.with_variables(letter(value))] * (name == "x")
            case "f" | "g" | "I" | "J":
                found = only(value, Ideal) if name in "IJ" else only(value, Scalar)
                self.texts[name] = found.text
                self._rings.append(found.ring)
                if isinstance(found, Ideal):
                    self.texts["F"] = listed([g.text for g in found.generators])
            case "F":
                self.texts[name] = listed([f.text for f in scalars(value)])
                self._rings += [f.ring for f in scalars(value)]
            case "A":
                A = matrix(value) if self._table.lists_are_matrices else only(value, Matrix)
                self.values[name] = A
                self.texts |= {"A": A.text, "T": A.transposed().text}
                self._rings.append(A.ring)
            case _:
                self._take_numbers(name, value)

    def _take_numbers(self, name: str, value: Value) -> None:
        match name:
            case "M" | "N":
                self.texts[name] = listed([_integer(n).text for n in scalars(value)])
            case "U":
                residues, moduli = zip(*map(_residue, scalars(value)), strict=True)
                self.texts |= {"N": listed(residues), "M": listed(moduli)}
            case "u" | "v":
                self.texts[name], modulus = _residue(value)
                if self.texts.setdefault("m", modulus) != modulus:
                    raise NotUnderstood
                if "$p" in self._entry.problem:
                    self._rings.append(only(value, Scalar).ring)
            case "r" | "s" if only(value, Scalar).ring.sort in ("Z", "Q"):
                self.texts[name] = only(value, Scalar).text
            case "p":
                self._rings.append(rings.residues(whole_number(value)))
            case _:
                self.texts[name] = _integer(value).text

    def _common_ring(self) -> Ring:
        ring = reduce(joined, self._rings, self._named)
        if self._named.variables not in ((), ring.variables):  # The rest would be coefficients.
            raise NotUnderstood
        sorts, is_matrix = self._entry.over.split(), "A" in self.values
        may_widen = is_matrix or (ring.variables and not ring.is_declared)
        if ring.sort not in sorts and ring.kind == "Z" and may_widen:
            ring = ring.with_fractions()
        if ring.sort not in sorts and is_matrix and ring.variables:
            ring = ring._replace(has_quotients=True)
        if ring.sort not in sorts:
            raise NotUnderstood
        return ring

    def _derive(self) -> None:
        ring = self.ring
        self.texts["order"] = ring.order or self._table.default_order
        if ring.kind == "GF" and ring.modulus:
            self.texts["p"] = integer_text(ring.modulus)
        if d := ring.radicand:
            self.texts["D"] = integer_text(d if d % 4 == 1 else 4 * d)

    def problem(self) -> str:
        template = self._entry.problem
        # A bare hole keeps its meaning beside any operator.
        texts = {
            name: f"({text})" if not _stands_alone(name, template) and not text.isalnum() else text
            for name, text in self.texts.items()
        }
        try:
            text = Template(template).substitute(texts)
        except KeyError:
            raise NotUnderstood from None
        names_a_modulus = any(hole in template for hole in ("$p", "$m", "$D"))
        is_plain = self.ring.sort in ("Z", "Q", "surd")
        if names_a_modulus or is_plain:
            return text
        is_fractions = self.ring.has_quotients and "A" in self.values
        return f"{text} over " + (f"Frac({self.ring.text})" if is_fractions else self.ring.text)


def _stands_alone(name: str, template: str) -> bool:
    before, _, after = template.partition(f"${name}")
    return before.rstrip()[-1:] in "([," and after[:1] in ")],"
