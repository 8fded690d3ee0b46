"""What the names in a session stand for. A name holds an expression, never a result of ours."""

import re
from collections import OrderedDict
from collections.abc import Iterable
from typing import NamedTuple

from ..calls.language import Language
from ..calls.patterns import mapped
from ..calls.rings import NotUnderstood, is_variable
from ..syntax import Atom, Call, Node
from .styles import Style

_MOST_CHARACTERS = 1_000_000  # in all the expressions that are kept, with their names expanded
_OVERHEAD = 50  # so that the number of names is bounded too


class Held(NamedTuple):
    node: Node
    size: int = 0
    is_mutable: bool = False


UNKNOWN = Held(Atom("?"))


class Scope:
    def __init__(self, language: Language, style: Style) -> None:
        self._language, self._style = language, style
        self._names = OrderedDict[str, Held]()
        self._size = 0
        self._used_letters: set[str] = set()  # which stay unknown after they are dropped
        self._has_loaded = False

    def get(self, name: str) -> Held | None:
        return self._names.get(name, UNKNOWN if name in self._used_letters else None)

    def bind(self, name: str, held: Held) -> None:
        """The oldest names make way, so that memory does not grow with the file."""
        self.release(name)
        self._names[name] = held
        self._size += held.size + len(name) + _OVERHEAD
        if is_variable(name):
            self._used_letters.add(name)
        while self._size > _MOST_CHARACTERS:
            self._drop(next(iter(self._names)))

    def _drop(self, name: str) -> None:
        if (held := self._names.pop(name, None)) is not None:
            self._size -= held.size + len(name) + _OVERHEAD

    def release(self, name: str) -> None:
        """It has the system's own meaning again."""
        self._drop(name)
        self._used_letters.discard(name)

    def forget(self, names: Iterable[str]) -> None:
        for name in names:
            self.bind(name, UNKNOWN)

    def forget_mutable(self) -> None:
        """All of them, since one list may be part of another."""
        self.forget([name for name, held in self._names.items() if held.is_mutable])

    def forget_all(self) -> None:
        self.forget(list(self._names))
        self._has_loaded = True

    def resolved(self, node: Node) -> tuple[Node, int]:
        """The expression with its names replaced and its synonyms respelled, and its added size."""
        size = 0

        def held(name: str) -> Node | None:
            nonlocal size
            if (found := self.get(name)) is None:
                return None
            size += found.size
            if size > _MOST_CHARACTERS:
                raise NotUnderstood
            return found.node

        def resolve(part: Node) -> Node:
            if isinstance(part, Atom):
                return held(part.text) or self._unassigned(part)
            part = mapped(part, resolve)
            if isinstance(part, Call) and (function := held(self.function_name(part.name))):
                return Call("()", [function, *part.arguments])
            return self._language.respelled(part)

        return resolve(node), size

    def function_name(self, name: str) -> str:
        """Maxima keeps a function apart from a value with the same name."""
        return f"{name}()" if self._style.assignment == ":" else name

    def _unassigned(self, atom: Atom) -> Node:
        is_free = is_variable(atom.text) and re.fullmatch(self._style.free_letters, atom.text)
        if is_free and not self._has_loaded:
            return Call("@free", [Atom(f"'{atom.text}'")])
        return self._language.respelled(atom)
