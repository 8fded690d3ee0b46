import pytest

from ringcert.files.claims import read_claims

CSV = 'id,problem,answer\na,"gcd(4, 6)",2\nb,factor(12),2² × 3\n'
CLAIMS = [("a", "gcd(4, 6) = 2"), ("b", "factor(12) = 2² × 3")]


@pytest.fixture
def read(tmp_path):
    def rows(name, text, encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return [(row.id, row.fault or row.text) for row in read_claims(str(tmp_path / name))]

    return rows


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(read, encoding, line_end):
    assert read("c.csv", CSV.replace("\n", line_end), encoding) == CLAIMS


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("c.csv", "sep=;\nID;Problem;Answer;note\na;gcd(4, 6);2;x\n;;;\nb;factor(12);2² × 3"),
        ("c.csv", "Homework 3,,\n\n" + CSV),
        ("c.csv", '#,id,problem,answer\n1,a,"gcd(4, 6)",2\n2,b,factor(12),2² × 3\n'),
        ("c.txt", "answer\tproblem\tid\n2\tgcd(4, 6)\ta\n2² × 3\tfactor(12)\tb\n"),
        (
            "c",
            '{"id":"a","problem":"gcd(4, 6)","answer":2}\n'
            '{"id":"b","problem":"factor(12) = 2² × 3"}',
        ),
    ],
)
def test_layouts(read, name, text):
    assert read(name, text) == CLAIMS


def test_text_has_comments_and_line_numbers(read):
    assert read("c.txt", "# a\n\npell(2) = (3, 2)  # b\n") == [(3, "pell(2) = (3, 2)")]


def test_json_numbers_keep_every_digit(read):
    long = "7" * 5000
    text = f'{{"id": 7, "problem": "p", "answer": {long}}}\n{{"problem": "p", "answer": 0.10}}'
    assert read("c.jsonl", text) == [(7, f"p = {long}"), (2, "p = 0.10")]


@pytest.mark.parametrize(
    ("name", "bad", "cause"),
    [
        ("c.jsonl", '{"problem": ', "not JSON"),
        ("c.jsonl", "[1]", "expected an object"),
        ("c.jsonl", "[" * 100_000, "nested too deeply"),
        ("c.jsonl", '{"answer": "2"}', "no `problem`"),
        ("c.jsonl", '{"problem": "p", "answer": "2", "answer": "3"}', "given twice"),
        ("c.csv", 'problem,answer\n"gcd(4, 6),2', "not closed"),
        ("c.csv", "problem,answer\npell(2),3,2", "more cells than the header"),
    ],
)
def test_a_bad_row_names_its_cause_and_costs_no_other(read, name, bad, cause):
    good = '{"problem": "p", "answer": "1"}' if name == "c.jsonl" else '"p",1'
    (_, fault), (_, claim) = read(name, f"{bad}\n{good}\n")
    assert cause in fault
    assert claim == "p = 1"


def test_a_json_array_is_refused_whole(read):
    ((_, fault),) = read("c.json", '[\n{"problem": "p", "answer": "1"}\n]')
    assert "write JSON Lines" in fault


def test_a_cell_may_hold_several_lines(read):
    assert read("c.csv", 'problem,answer\np,"1\n2"\nq,3\n') == [(2, "p = 1\n2"), (4, "q = 3")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("question,answer\np,1\n", "no header row"),
        ("problem,answer,answer\np,1,2\n", "two columns"),
        ("PK\3\4\24\0\0\0", "not a text file"),
    ],
)
def test_a_bad_file_names_its_cause(read, text, cause):
    ((_, fault),) = read("c.csv", text)
    assert cause in fault


def test_a_whole_claim_may_leave_the_answer_empty(read):
    assert read("c.csv", "problem,answer\nisprime(5) = true,\n") == [(2, "isprime(5) = true")]


def test_a_line_that_is_cut_short_says_so(read):
    assert read("c.jsonl", '{"problem": "gcd\n') == [
        (1, "not JSON: Unterminated string starting (column 13)")
    ]
