"""Parameter files. Those in samples/ were written by OpenSSL 3.0 and OpenSSH's ssh-keygen."""

import base64
import json
import shutil
import subprocess
from pathlib import Path

import pytest
from asn1crypto import core, parser

from ringcert.engine.deciding import check_row
from ringcert.files.claims import read_claims

SAMPLES = Path(__file__).with_name("samples")
SUBGROUP = ["q divides p - 1", "1 < g < p", "g^q is 1 modulo p", "q is prime", "p is prime"]
CURVE = ["p is prime", "n is prime", "the curve is smooth", "G is on the curve", "G has order n"]
ROWS = {
    "dh.pem": ("PKCS#3", ["1 < g < p - 1", "p is prime", "(p - 1)/2 is prime"]),
    "x942.pem": ("X9.42", SUBGROUP),
    "dsa.pem": ("DSA", SUBGROUP),
    "curve.pem": ("curve", [*CURVE, "there are hn points"]),
    "compressed.pem": ("curve", [*CURVE, "there are hn points"]),
}


@pytest.fixture
def rows(tmp_path):
    def read(data):
        (tmp_path / "file").write_bytes(data if isinstance(data, bytes) else data.encode())
        return list(read_claims(str(tmp_path / "file")))

    return read


@pytest.fixture
def openssl(tmp_path):
    if not shutil.which("openssl"):
        pytest.skip("openssl is not installed")
    return lambda command, data=None: (
        subprocess.run(
            ["openssl", *command.split()], input=data, capture_output=True, check=True, cwd=tmp_path
        ).stdout
    )


def text(name):
    return (SAMPLES / name).read_text()


def der(name):
    return base64.b64decode("".join(text(name).splitlines()[1:-1]))


def sequence(*numbers):
    return parser.emit(0, 1, 16, b"".join(core.Integer(n).dump() for n in numbers))


def verdicts(rows):
    return {row.id.partition(": ")[2]: check_row(row).verdict for row in rows}


def claims(rows):
    return [(row.id, row.text, row.fault) for row in rows]


@pytest.mark.parametrize("name", ROWS)
def test_each_thing_that_a_file_asserts_is_proved(rows, name):
    subject, names = ROWS[name]
    found = rows(text(name))
    assert [row.id for row in found] == [f"{subject}: {name}" for name in names]
    assert verdicts(found) == dict.fromkeys(names, "proved")


@pytest.mark.parametrize("name", ROWS)
def test_der_and_every_way_to_save_pem_give_the_same_claims(rows, name):
    pem = text(name)
    for data in (
        der(name),
        pem.replace("\n", "\r\n").encode("utf-16"),
        pem.replace("\n", "\r").encode("utf-8-sig"),
        "Made on Monday\n" + pem.replace("\n", " \n  "),
        "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n" + pem,
    ):
        assert claims(rows(data)) == claims(rows(pem))


@pytest.mark.parametrize(
    ("name", "field", "refuted"),
    [
        ("dh.pem", 0, "p is prime"),
        ("x942.pem", 0, "q divides p - 1"),
        ("x942.pem", 1, "g^q is 1 modulo p"),
        ("x942.pem", 2, "q divides p - 1"),
        ("dsa.pem", 0, "p is prime"),
        ("dsa.pem", 1, "q divides p - 1"),
        ("dsa.pem", 2, "g^q is 1 modulo p"),
        ("curve.pem", 1, "p is prime"),
        ("curve.pem", 3, "G is on the curve"),
        ("curve.pem", 4, "G has order n"),
        ("curve.pem", 5, "there are hn points"),
    ],
)
def test_one_changed_byte_is_refuted(rows, name, field, refuted):
    data = bytearray(der(name))
    part = core.load(bytes(data))[field].dump()
    data[data.rindex(part) + max(len(part) - 2, 2)] ^= 1
    (row,) = [row for row in rows(bytes(data)) if row.id == f"{ROWS[name][0]}: {refuted}"]
    assert check_row(row).verdict == "refuted"


def test_pkcs3_does_not_promise_a_safe_prime(rows):
    p = 2**127 - 1
    assert verdicts(rows(sequence(p, 3)))["(p - 1)/2 is not prime"] == "proved"
    assert verdicts(rows(sequence(p, 3, 127)))["the private length fits in p"] == "proved"
    assert verdicts(rows(sequence(p, p - 1)))["1 < g < p - 1"] == "refuted"


def test_a_line_of_moduli(rows):
    heading, line, *_ = text("moduli").splitlines()
    names = ["p has 1024 bits", "1 < g < p - 1", "p is prime", "(p - 1)/2 is prime"]
    assert [row.id for row in rows(line)] == [f"modulus 1: {name}" for name in names]
    assert {row.line for row in rows(f"{heading}\n{line}")} == {2}


@pytest.mark.parametrize(
    ("fields", "refuted"),
    [
        ("2 6 100 4 5 17", []),
        ("2 6 100 5 5 17", ["p has 6 bits"]),
        ("2 6 100 4 16 17", ["1 < g < p - 1"]),
        ("2 6 100 4 2 1D", ["(p - 1)/2 is prime"]),
        ("2 6 100 4 2 1B", ["p is prime"]),
        ("4 6 100 4 0 1D", []),
        ("4 6 100 4 0 1F", ["2p + 1 is prime"]),
        ("2 1 100 4 2 17", ["p is not prime"]),
    ],
)
def test_each_field_of_moduli_is_a_claim(rows, fields, refuted):
    found = verdicts(rows(f"20240101000000 {fields}\n"))
    assert {name: v for name, v in found.items() if v != "proved"} == dict.fromkeys(
        refuted, "refuted"
    )


def test_a_bad_line_of_moduli_costs_only_itself(rows):
    lines = ["2 6 100 4 5", "2 6 100 4 5 1G", "4 2 9 4 0 1F", "9 6 1 4 5 17", "2 6 100 4 5 17"]
    found = rows("".join(f"20240101000000 {line}\n" for line in lines))
    causes = ["found 6", "modulus is not a hexadecimal", "ssh-keygen -M screen", "type 9"]
    assert all(cause in row.fault for cause, row in zip(causes, found, strict=False))
    assert [(row.line, row.fault) for row in found[4:]] == [(5, "")] * 4


@pytest.mark.parametrize(
    ("data", "advice"),
    [
        (text("named.pem"), "-param_enc explicit"),
        (der("named.pem"), "secp256r1"),
        (text("binary.pem"), "openssl ecparam -in FILE -check"),
        (der("binary.pem"), "prime field"),
        (der("dsa.pem")[:-1], "cut short"),
        (text("dh.pem")[:-30], "END DH PARAMETERS----- is missing"),
        (text("dh.pem").replace("\n", "\n*", 1), "not base 64"),
        (
            text("curve.pem").replace("EC ", "DSA ", 1).replace("END EC", "END DSA"),
            "not those of DSA",
        ),
        (text("dh.pem").replace("DH PARAMETERS", "PUBLIC KEY"), "found PUBLIC KEY"),
        (sequence(3233, 65537), "RSA public key"),
        (sequence(2**70000 + 1, 2), "over the limit"),
    ],
    ids=range(11),
)
def test_what_cannot_be_checked_says_why(rows, data, advice):
    (row,) = rows(data)
    assert advice in row.fault


def test_a_private_key_is_refused_in_every_form(rows, openssl):
    curve = openssl("ecparam -name prime256v1 -param_enc explicit -genkey")
    dsa = openssl(f"genpkey -paramfile {SAMPLES / 'dsa.pem'}")
    for data in (
        curve,
        dsa,
        text("dh.pem").encode() + dsa,
        b"gcd(4, 6) = 2\n" + dsa,
        dsa.decode().encode("utf-16"),
        openssl("pkey -text -noout", dsa),
        openssl("ec -outform der", curve),
        openssl("dsa -outform der", dsa),
        openssl("pkcs8 -topk8 -nocrypt -outform der", dsa),
        openssl("pkcs8 -topk8 -passout pass:example -outform der", dsa),
        openssl("genpkey -algorithm ed25519 -outform der"),
    ):
        (row,) = rows(data)
        assert (row.text, "private key" in row.fault) == ("", True), data[:30]


def test_what_openssl_prints_is_read_from_a_pipe(ringcert_command, openssl):
    printed = openssl("ecparam -name secp128r2 -param_enc explicit -conv_form hybrid -text")
    done = ringcert_command("check", "-", "--json", stdin=printed.decode())
    assert [json.loads(line)["verdict"] for line in done.stdout.splitlines()] == ["proved"] * 6
