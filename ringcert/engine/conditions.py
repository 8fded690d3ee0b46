"""A formula about some integers, read once and then decided for many values of them."""

import re
from collections.abc import Mapping

from ringcert_generator.errors import IllPosed, Unsupported
from ringcert_verifier import Refusal

from ..errors import Undecided
from ..notation import limits
from ..notation.faults import Fault, located
from ..notation.spelling import plain_spelling
from ..notation.statements import ring_before
from ..problems import catalogue

_PLACE = re.compile(r"\{([A-Za-z_]\w*)\}")
_MOST_LEMMAS = 200  # that are kept from one set of values to the next


class Condition:
    """It is decided by the verifier's own evaluation, but no certificate is written.

    >>> Condition("gcd({a}, {m}) = 1 and {a} < {m}").holds({"a": 7, "m": 26})
    True
    """

    def __init__(self, template: str) -> None:
        """Each {name} stands for an integer. Raises Unreadable or Undecided."""
        names = dict.fromkeys(_PLACE.findall(template))
        self._letters = {name: f"ψ{i}" for i, name in enumerate(names)}
        text = _PLACE.sub(lambda place: f"({self._letters[place[1]]})", template)
        plain, budget = plain_spelling(text), limits.Budget(len(text))
        try:
            ring, end = ring_before(plain, budget)
            read = catalogue.table("STATEMENTS")["condition"]
            self._start = read(plain, end, ring, budget, list(self._letters.values()))
        except Fault as fault:
            raise located(fault, text, "the formula") from None
        self._finder, self._formula = self._start()

    def holds(self, values: Mapping[str, int]) -> bool:
        """Values for which it has no meaning, as when it divides by 0, do not satisfy it."""
        if len(self._finder.lemmas.items) > _MOST_LEMMAS:
            self._finder, self._formula = self._start()
        finder = self._finder
        finder.facts.meter.steps = 0
        for name, letter in self._letters.items():
            finder.symbols[letter] = finder.in_ring.ring(values[name])
        try:
            with finder.aside():
                return bool(finder.in_ring.value(self._formula).holds)
        except (IllPosed, Unsupported, Refusal) as error:
            if isinstance(error, IllPosed) or getattr(error, "code", "") == "ill-posed":
                return False
            raise Undecided(getattr(error, "reason", str(error))) from None
