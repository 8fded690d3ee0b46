"""What every family is made of: strict objects, integers and elements."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, NamedTuple, TypeVar, Union

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    StrictInt,
    StringConstraints,
    WithJsonSchema,
)
from typing_extensions import TypeAliasType

JsonSchema = dict[str, Any]
T = TypeVar("T")


class Model(BaseModel):
    """A JSON object with no unknown keys. Nothing is converted from one type to another."""

    model_config = ConfigDict(
        strict=True, extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True
    )


class Claim(Model):
    holds: bool
    """True if the certificate proves the claim, and false if it refutes it."""


class Kind(NamedTuple):
    """A kind of claim. Every witness also takes `lemmas`, which `certificate.py` adds."""

    claim: type[Claim]
    witness: type[Model] = Model


class _NeverNull:
    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        nullable: Any = handler(source)
        return nullable["schema"]


# None stands for an absent key, and cannot be written as null: dump with `exclude_unset=True`.
Omittable = Annotated[T | None, _NeverNull()]


@dataclass(frozen=True, eq=False)
class FirstIf:
    """Marks a union of two whose first member is meant just when a value passes this test.

    JSON Schema validators then report what is wrong with the member that was meant.
    """

    test: JsonSchema

    def __get_pydantic_json_schema__(self, union: Any, handler: GetJsonSchemaHandler) -> JsonSchema:
        first, second = map(handler, union["choices"])
        return {"if": self.test, "then": first, "else": second}


class _FirstIfNamed(FirstIf):
    """For members that have names, and schemas, of their own."""

    def __get_pydantic_json_schema__(self, union: Any, handler: Any) -> JsonSchema:
        first, second = map(handler.generate_json_schema.generate_inner, union["choices"])
        return {"if": self.test, "then": first, "else": second}


def either(first: Any, test: JsonSchema, second: Any) -> Any:
    return Annotated[Union[first, second], _FirstIfNamed(test)]  # noqa: UP007


def _matching(pattern: str, description: str, types: str | list[str]) -> WithJsonSchema:
    # In Python, Java and PCRE, though not in JavaScript, $ also matches before a last line feed.
    line_feed = {"type": "string", "pattern": "\n"}
    return WithJsonSchema(
        {"description": description, "type": types, "pattern": pattern, "not": line_feed}
    )


_DECIMAL = "^(0|-?[1-9][0-9]*)$"
_NAME = "^[A-Za-z\u03b1-\u03c9][0-9]{0,3}$"

Integer = TypeAliasType(
    "Integer",
    Annotated[
        StrictInt | Annotated[str, StringConstraints(strict=True, pattern=_DECIMAL)],
        _matching(
            _DECIMAL,
            "An integer: a number with no point or exponent, or a decimal string.",
            ["integer", "string"],
        ),
    ],
)
Name = TypeAliasType(
    "Name",
    Annotated[
        str,
        StringConstraints(strict=True, pattern=_NAME),
        _matching(_NAME, "A Latin or small Greek letter, then up to three digits.", "string"),
    ],
)
if TYPE_CHECKING:  # mypy cannot follow a TypeAliasType that names itself
    Nested = list["Nested"] | Integer
else:
    Nested = TypeAliasType(
        "Nested",
        Annotated[
            Union[Annotated[list["Nested"], Field(strict=True)], Integer],  # noqa: UP007
            FirstIf({"type": "array"}),
            Field(
                description="An integer, or a list of coefficients with the constant term first."
            ),
        ],
    )


class Quotient(Model):
    """An element over a positive integer, in Q, Z[1/n] or polynomials over Q."""

    numerator: Nested
    denominator: Integer


Element = TypeAliasType(
    "Element",
    Annotated[
        Quotient | Nested,
        FirstIf({"type": "object"}),
        Field(description="An element of the ring of the certificate, or of the lemma."),
    ],
)


def tagged(tag: str, models: Iterable[type[Model]]) -> Any:
    """The union of models that one key tells apart."""
    return Annotated[Union[tuple(models)], Field(discriminator=tag)]  # noqa: UP007
