"""The envelope that joins a kind's claim to its witness."""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, Literal

from pydantic import ConfigDict, RootModel, create_model
from typing_extensions import TypeAliasType

from .. import index
from ..tables import LazyTable
from .base import Kind, Model, Omittable, tagged
from .formulas import Call, Given
from .rings import Ring

_MODULES = sorted({*index.MODELS["KINDS"].values(), *index.MODELS["LEMMAS"].values()})
FAMILIES = [import_module(f".{name}", __package__) for name in _MODULES]
_KINDS = LazyTable(__package__, "KINDS", index.MODELS)
LEMMAS: dict[str, type[Model]] = dict(LazyTable(__package__, "LEMMAS", index.MODELS))
if TYPE_CHECKING:  # the union is built from the index, which mypy cannot see into
    Lemma = Model
else:
    Lemma = TypeAliasType("Lemma", tagged("rule", LEMMAS.values()))


class _Lemmas(Model):
    lemmas: Omittable[list[Lemma]] = None
    """Checked in order. Each may rely on what the earlier ones prove."""
    where: Omittable[list[Call | None]] = None
    """The calls of the claim's `where`."""


class Envelope(Model):
    format: Literal["ringcert/1"]
    ring: Ring


@cache
def _with_where(claim: type[Model]) -> type[Model]:
    omittable: Any = Omittable
    where = (omittable[Given], None)
    return create_model(claim.__name__, __base__=claim, __doc__=claim.__doc__, where=where)


def _certificate_model(name: str, kind: Kind) -> type[Model]:
    title = name.title().replace("-", "")
    tag: Any = Literal[name]
    witness = create_model(
        f"{title}Witness",
        __base__=_Lemmas if kind.witness is Model else (_Lemmas, kind.witness),
        __doc__="The evidence. A field may be left out if the rule does not come to need it.",
    )
    return create_model(
        f"{title}Certificate",
        __base__=Envelope,
        __doc__=f"A certificate that proves or refutes a claim of the kind `{name}`.",
        kind=(tag, ...),
        claim=(_with_where(kind.claim), ...),
        witness=(witness, ...),
    )


CERTIFICATES = {name: _certificate_model(name, kind) for name, kind in _KINDS.items()}


class Certificate(RootModel[Any]):
    """A ringcert certificate of any kind: a claim, and a witness that proves or refutes it."""

    model_config = ConfigDict(frozen=True, defer_build=True)
    root: tagged("kind", CERTIFICATES.values())  # type: ignore[valid-type]
