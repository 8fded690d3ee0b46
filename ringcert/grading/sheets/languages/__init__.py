"""The words that exports use, with a table for each language. A sheet may mix them."""

from . import english, french, german, others, spanish

LANGUAGES = (
    english.WORDS,
    french.WORDS,
    german.WORDS,
    spanish.WORDS,
    others.ITALIAN,
    others.PORTUGUESE,
)


def any_word(field: str) -> str:
    """A pattern for what any language has in this field of its table."""
    return _either([getattr(language, field) for language in LANGUAGES])


def any_header(role: str) -> str:
    return _either([language.headers.get(role, "") for language in LANGUAGES])


def _either(patterns: list[str]) -> str:
    return f"(?:{'|'.join(filter(None, patterns))})"
