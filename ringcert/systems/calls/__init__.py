"""Each system's calls: one table, read in one direction by audits and in the other by sessions."""

from functools import cache
from importlib import import_module

from .language import Language


@cache
def language(system: str) -> Language:
    return Language(import_module(f".{system}", __name__).TABLE)
