"""A system's table, ready for matching."""

from ..syntax import Node
from .grammar import parse_command
from .patterns import Patterns, filled, mapped
from .table import Entry, Table


class Language:
    def __init__(self, table: Table) -> None:
        self.table = table
        self._synonyms = Patterns(
            (self.parse(spelling), parse_command(meaning, "sage"))
            for spellings, meaning in table.synonyms.items()
            for spelling in spellings.split(" | ")
        )
        self.calls: Patterns[Entry] = Patterns(
            (self._rewritten(self.parse(entry.call)), entry)
            for entry in table.entries
            if not entry.is_program
        )

    def parse(self, text: str) -> Node:
        return parse_command(text, self.table.grammar)

    def respelled(self, node: Node) -> Node:
        """The node, whose children are respelled already, under the first synonym that fits."""
        for meaning, bindings in self._synonyms.matches(node):
            return filled(meaning, bindings)
        return node

    def _rewritten(self, node: Node) -> Node:
        return self.respelled(mapped(node, self._rewritten))
