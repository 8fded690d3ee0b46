#!/usr/bin/env bash
set -eu
apt-get update
apt-get install -y python3.11 python3.11-venv
python3.11 -m venv /autograder/venv
/autograder/venv/bin/pip install /autograder/source/ringcert-*.whl
