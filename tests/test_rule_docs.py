"""The format and rule pages: their examples verify, and they keep up with the verifier."""

import ast
import json
import re
from importlib import import_module
from pathlib import Path

import pytest

import ringcert_verifier
from ringcert.engine.schema import shape_errors
from ringcert_verifier import Refusal, verify

DOCS = Path(__file__).parents[1] / "docs"
PAGES = {path.stem: path for path in [DOCS / "format.md", *sorted(DOCS.glob("rules/*.md"))]}
SOURCES = sorted(Path(ringcert_verifier.__file__).parent.rglob("*.py"))
RULES = [path for path in SOURCES if path.parent.name == "rules" and path.stem != "__init__"]

# For each function that names a code: the argument that does, and how the pages write that code.
PLAIN, BOLD = "`{}`", "**`{}`**"
NAMES_A_CODE = {
    "require": (1, PLAIN),
    "Refusal": (1, PLAIN),
    "malformed": (0, PLAIN),
    "defer": (0, PLAIN),
    "within": (0, "`limit-{}`"),
    "tagged": (0, "`unknown-{}`"),
    "claims": (1, BOLD),
    "refute": (0, BOLD),
}


def text(page):
    return PAGES[page].read_text(encoding="utf-8")


def examples(markdown):
    """Each certificate, with the sentence after it."""
    return re.findall(r"```json\n(.*?)```\n*([^\n]*)", markdown, re.DOTALL)


def codes_in_source(path):
    codes = set()
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Call):
            name = ast.unparse(node.func).rpartition(".")[2]
            if name == "well_posed":
                codes.add(PLAIN.format("ill-posed"))
            elif name in NAMES_A_CODE:
                place, style = NAMES_A_CODE[name]
                if isinstance(node.args[place], ast.Constant):
                    codes.add(style.format(node.args[place].value))
    return codes


def codes_on_page(page):
    """The last column of each table that has a column of codes."""
    tables = re.findall(r"\| Code \|\n((?:\|.*\n)+)", text(page))
    cells = [row.split("|")[-2] for table in tables for row in table.splitlines()]
    return {code for cell in cells for code in re.findall(r"\**`[^`]+`\**", cell)}


def page_of(source):
    """The page that names this file, or else the one with its name, or else the format's."""
    path = f"{source.parent.name}/{source.name}"
    fallback = source.stem if source in RULES and source.stem in PAGES else "format"
    return next((page for page in PAGES if f"`{path}`" in text(page)), fallback)


def headings(table):
    """For each kind or lemma: its page, and its name."""
    for source in RULES:
        family = import_module(f"ringcert_verifier.rules.{source.stem}")
        yield from ((page_of(source), name) for name in getattr(family, table, ()))


def certificates_under(page, heading):
    _, found, rest = text(page).partition(f"\n## {heading}\n")
    assert found, f"{PAGES[page].name} has no section {heading}"
    return [json.loads(example) for example, _ in examples(rest.partition("\n## ")[0])]


@pytest.mark.parametrize("page", PAGES)
def test_each_example_proves_what_the_page_says(page):
    assert examples(text(page))
    for certificate, sentence in examples(text(page)):
        fact = verify(certificate)
        refuted = f"Refutes `{fact.claim}`, with the code `{fact.code}`."
        assert sentence == (f"Proves `{fact.claim}`." if fact.holds else refuted)
        assert shape_errors(certificate) == []


@pytest.mark.parametrize(("page", "kind"), list(headings("KINDS")))
def test_each_kind_has_an_example(page, kind):
    assert kind in [c["kind"] for c in certificates_under(page, f"`{kind}`")]
    assert re.search(rf"\(rules/{page}\.md\) \|.*`{re.escape(kind)}`", text("format"))


@pytest.mark.parametrize(("page", "rule"), list(headings("LEMMAS")))
def test_each_lemma_has_an_example_that_needs_it(page, rule):
    certificate = certificates_under(page, f"Lemma `{rule}`")[0]
    assert certificate["witness"]["lemmas"].pop()["rule"] == rule
    with pytest.raises(Refusal) as refusal:
        verify(json.dumps(certificate))
    assert refusal.value.code == "missing-lemma"
    assert f"`{rule}`" in text("format")


@pytest.mark.parametrize("source", SOURCES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_each_code_is_on_its_page(source):
    documented = codes_on_page(page_of(source))
    documented |= {code for code in codes_on_page("format") if code.startswith("`limit-")}
    if source.stem == "conditions":  # it holds the codes that several families share
        documented |= codes_on_page("factorisation")
    assert codes_in_source(source) - documented == set()


@pytest.mark.parametrize("page", PAGES)
def test_each_code_on_a_page_is_in_the_verifier(page):
    assert codes_on_page(page)
    assert codes_on_page(page) - set().union(*map(codes_in_source, SOURCES)) == set()


@pytest.mark.parametrize("page", PAGES)
def test_each_link_leads_somewhere(page):
    for file, anchor in re.findall(r"\]\(([\w./]*)(?:#([\w-]+))?\)", text(page)):
        target = PAGES[page].parent / file if file else PAGES[page]
        assert target.exists(), file
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w-]", "", t.lower().replace(" ", "-")) for t in titles]
