"""Modules that have moved since the release."""

from importlib import import_module

import pytest


def test_a_moved_module_is_the_same_under_its_old_name():
    from ringcert.claims_files import read_claims
    from ringcert.deciding import prove_statement

    assert prove_statement("gcd(4, 6)").verdict == "proved"
    assert read_claims is import_module("ringcert.files.claims").read_claims
    assert import_module("ringcert.workers") is import_module("ringcert.engine.workers")


def test_other_names_are_still_missing():
    with pytest.raises(ModuleNotFoundError):
        import_module("ringcert.never_there")
