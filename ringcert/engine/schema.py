"""The certificate's JSON schemas, and every shape error that jsonschema finds in a document."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from jsonschema import Draft202012Validator, ValidationError, validators

from ringcert_generator.models import CERTIFICATES
from ringcert_generator.models.base import JsonSchema
from ringcert_generator.models.json_schema import certificate_schema, schema_files
from ringcert_verifier import DEFAULT_LIMITS, Refusal
from ringcert_verifier.limits import within
from ringcert_verifier.reader import Numeral, quote

from ..errors import InputError
from ..files import write_text

_DEEPEST = 48  # more than any certificate within the limits, and safe for jsonschema's recursion
_WIDTH = 160
_TAKE_INTEGERS = [{"$ref": f"#/$defs/{name}"} for name in ("Integer", "Nested", "Element")]
_TAGS = ("kind", "rule", "type", "op", "constant")  # keys that say what other keys there are
_TYPES = {"array": "a list", "object": "an object", "boolean": "true or false"}


class ShapeError(NamedTuple):
    """One fault of shape. `code` is the one with which the verifier would refuse it."""

    code: str
    path: str
    reason: str


class _NotAnInteger(NamedTuple):
    """A number with a point or an exponent. As a float, JSON Schema would take 1.0 for 1."""

    text: str


class _Object(dict[str, Any]):
    """A JSON object that remembers which keys were given more than once."""

    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__(pairs)
        counts = Counter(key for key, _ in pairs) if len(self) < len(pairs) else {}
        self.repeated = [key for key, count in counts.items() if count > 1]


_DECODER = json.JSONDecoder(
    object_pairs_hook=_Object,
    parse_int=lambda digits: int(digits) if len(digits) < 600 else Numeral(digits),
    parse_float=_NotAnInteger,
    parse_constant=_NotAnInteger,
)


def require_kind(kind: str | None) -> None:
    if kind is not None and kind not in CERTIFICATES:
        raise InputError(f"there is no kind {quote(kind)}; the kinds are {', '.join(CERTIFICATES)}")


def _schema(kind: str | None) -> JsonSchema:
    require_kind(kind)
    return certificate_schema(kind)


def _laid_out(value: Any, indent: str = "", taken: int = 0) -> str:
    """JSON in which whatever fits on the rest of its line stays there."""
    flat, inner = json.dumps(value), indent + "  "
    if len(indent) + taken + len(flat) < _WIDTH or not isinstance(value, dict | list):
        return flat
    if isinstance(value, list):
        if all(isinstance(item, str) for item in value):
            return flat
        items, brackets = [_laid_out(item, inner) for item in value], "[]"
    else:
        labelled = [(f"{json.dumps(key)}: ", item) for key, item in value.items()]
        items, brackets = [key + _laid_out(item, inner, len(key)) for key, item in labelled], "{}"
    body = ",\n".join([inner + item for item in items])
    return f"{brackets[0]}\n{body}\n{indent}{brackets[1]}"


def _text(schema: JsonSchema) -> str:
    return _laid_out(schema) + "\n"


def schema_text(kind: str | None = None) -> str:
    """A self-contained JSON Schema for certificates of one kind, or of any."""
    return _text(_schema(kind))


def _items(validator: Any, items: JsonSchema, value: Any, schema: JsonSchema) -> Iterator[Any]:
    """The keyword `items`, but quick on the plain integers that fill a large certificate."""
    if isinstance(value, list):
        takes_integers = items in _TAKE_INTEGERS
        for i, item in enumerate(value):
            if not (takes_integers and type(item) is int):
                yield from validator.descend(item, items, path=i)


@cache
def _validator(kind: str | None) -> Any:
    extend: Any = validators.extend
    return extend(Draft202012Validator, {"items": _items})(_schema(kind))


def _path(steps: Iterable[str | int]) -> str:
    def written(step: str | int) -> str:
        if isinstance(step, int):
            return f"[{step}]"
        return f".{step}" if step.isidentifier() and len(step) <= 40 else f"[{quote(step)}]"

    return "$" + "".join(map(written, steps))


def _repeated_keys(value: Any, steps: tuple[str | int, ...] = ()) -> Iterator[ShapeError]:
    """This walk also refuses a document that is too deep for jsonschema."""
    if len(steps) > _DEEPEST:
        raise RecursionError
    if isinstance(value, _Object):
        for key in value.repeated:
            yield ShapeError("duplicate-key", _path(steps), f"the key {quote(key)} is given twice")
    if isinstance(value, _Object | list):
        for step, item in value.items() if isinstance(value, dict) else enumerate(value):
            if isinstance(item, _Object | list):
                yield from _repeated_keys(item, (*steps, step))


def _found(value: Any) -> str:
    if isinstance(value, dict | list):
        return "a list" if isinstance(value, list) else "an object"
    if isinstance(value, str) and not isinstance(value, Numeral):
        return quote(value) + "..." * (len(value) > 40)
    text = value.text if isinstance(value, _NotAnInteger) else json.dumps(value).strip('"')
    return text[:40] + "..." * (len(text) > 40)


def _explain(error: ValidationError) -> Iterator[ShapeError]:
    """jsonschema's error in the verifier's terms, without quoting a whole document."""
    schema: Any = error.schema
    value: Any = error.instance
    steps = list(error.absolute_path)
    path, properties = _path(steps), schema.get("properties", {})
    tag = next(iter(schema.get("dependentSchemas", ())), None)
    if error.validator == "required":
        for key in schema["required"]:
            if key not in value:
                code = f"unknown-{tag}" if key == tag else "missing-key"
                yield ShapeError(code, path, f"the key {quote(key)} is missing")
    elif error.validator == "additionalProperties":
        for key in value:
            if key not in properties:
                reason = f"the key {quote(key)} is unknown; the keys are {', '.join(properties)}"
                yield ShapeError("unknown-key", path, reason)
    else:
        code, expected = _expectation(schema, steps[-1] if steps else None, tag)
        yield ShapeError(code, path, f"expected {expected}, but found {_found(value)}")


def _expectation(schema: JsonSchema, key: str | int | None, tag: str | None) -> tuple[str, str]:
    if "enum" in schema:
        code = f"unknown-{key}" if key in _TAGS else "wrong-value"
        return code, f"one of {', '.join(schema['enum'])}"
    if "const" in schema:
        return "wrong-value", quote(schema["const"])
    if "pattern" in schema:
        words = schema["description"].removesuffix(".")
        code = "wrong-value" if schema["type"] == "string" else "wrong-type"
        return code, words[0].lower() + words[1:]
    return f"unknown-{tag}" if tag else "wrong-type", _TYPES[schema["type"]]


def shape_errors(data: bytes | str, kind: str | None = None) -> list[ShapeError]:
    """Every shape error in the JSON text of a certificate, which must be of `kind` if given.

    Raises the verifier's `Refusal` if the text is over a limit.
    """
    validator, limits = _validator(kind), DEFAULT_LIMITS
    within("bytes", len(data), limits.bytes)
    try:
        text = data if isinstance(data, str) else data.decode(json.detect_encoding(data))
        within("items", sum(map(text.count, ",[{")), limits.items)
        document = _DECODER.decode(text.removeprefix("\ufeff"))
        errors = list(_repeated_keys(document))
    except UnicodeDecodeError as error:
        return [ShapeError("not-json", "$", f"byte {error.start} is not valid {error.encoding}")]
    except json.JSONDecodeError as error:
        reason = f"this is not JSON: {error.msg} (line {error.lineno}, column {error.colno})"
        return [ShapeError("not-json", "$", reason)]
    except RecursionError:
        raise Refusal("over-limit", "limit-depth", "$", "the JSON is nested too deeply") from None
    # An object's missing keys are an error each to jsonschema, but `_explain` lists them at once.
    for fault in validator.iter_errors(document):
        errors += _explain(fault)
    return list(dict.fromkeys(errors))


def schema_texts() -> dict[str, str]:
    """The files of `schemas/`, by name."""
    return {name: _text(schema) for name, schema in schema_files().items()}


def write_schemas(folder: Path) -> None:
    for name, text in schema_texts().items():
        write_text(folder / name, text)
