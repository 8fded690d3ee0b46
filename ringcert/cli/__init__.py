"""The `ringcert` command. Each subcommand is a module, imported only when it is used.

A command's module has EXAMPLE, `configure(parser)`, and `run(arguments)` for the exit status.
"""

import argparse
import io
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import AbstractContextManager, nullcontext
from importlib import import_module

from ..errors import InputError, Undecided
from ..terminal import warn

_COMMANDS = {
    "prove": "solve a problem, or prove a claim, and write its certificate",
    "verify": "check certificates and print what each one proves",
    "check": "decide claims, from files or the command line",
    "explain": "write out a certificate as a proof that a person can follow",
    "standalone": "write a one-file verifier with only what these certificates need",
    "import": "convert another tool's primality certificate",
    "export": "write a primality certificate for another tool",
    "audit": "put problems to an algebra system and check its answers",
    "assign": "give each student their own numbers, with sheets and a key",
    "grade": "grade a class from a sheet of answers",
    "schema": "print a JSON schema, or list the shape errors in a certificate",
}
_EXAMPLE = 'ringcert check -c "gcd(240, 46) = 2"'
_ALWAYS_IN_A_WORKER = ("check", "prove", "assign", "grade")
_INTERRUPTED, _PIPE_CLOSED = 130, 141


def _command_parser(name: str) -> argparse.ArgumentParser:
    module = import_module(f".{name}_command", __name__)
    parser = argparse.ArgumentParser(
        prog=f"ringcert {name}",
        description=_COMMANDS[name].capitalize().replace("json", "JSON") + ".",
        epilog=f"example:\n  {module.EXAMPLE}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    module.configure(parser)
    parser.set_defaults(run=module.run)
    return parser


def _problems() -> str:
    from textwrap import fill

    from ..problems import index

    names = sorted(
        {*index.KINDS_BY_NAME, *(key.split("-")[0] for key in index.TABLES["FUNCTIONS"])}
    )
    return "problems:\n" + fill(", ".join(names), 79, initial_indent="  ", subsequent_indent="  ")


def _main_parser() -> argparse.ArgumentParser:
    from importlib.metadata import version

    parser = argparse.ArgumentParser(
        prog="ringcert",
        description="Prove and check results in algebra and number theory, with certificates.",
        epilog=f"{_problems()}\n\nexample:\n  {_EXAMPLE}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"ringcert {version('ringcert')}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in _COMMANDS.items():
        commands.add_parser(name, help=summary)
    return parser


def _first_worker(command: str, is_own_process: bool) -> AbstractContextManager[None]:
    if not (is_own_process and command in _ALWAYS_IN_A_WORKER):
        return nullcontext()
    from ..engine.workers import fork_ahead

    return fork_ahead()


def _run(words: Sequence[str], is_own_process: bool) -> int:
    if not words or words[0] not in _COMMANDS:
        parser = _main_parser()
        parser.parse_args(words)
        parser.error("the command must come first")
    arguments = _command_parser(words[0]).parse_intermixed_args(words[1:])
    with _first_worker(words[0], is_own_process):
        status: int = arguments.run(arguments)
    sys.stdout.flush()
    return status


def _stop(number: int, frame: object) -> None:
    """Leave by an exception, so that workers are stopped and drafts removed."""
    raise SystemExit(128 + number)


def _prepare_streams() -> None:
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # the caller closed it
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def main(words: Sequence[str] | None = None) -> int:
    _prepare_streams()
    signal.signal(signal.SIGTERM, _stop)
    try:
        return _run(sys.argv[1:] if words is None else words, is_own_process=words is None)
    except (InputError, Undecided) as error:
        warn(f"ringcert: {error}")
        return 3 if isinstance(error, Undecided) else 2
    except KeyboardInterrupt:
        warn("ringcert: interrupted")
        return _INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # for the flush at exit
        return _PIPE_CLOSED
    except OSError as error:
        warn(f"ringcert: {error.filename or 'output'}: {error.strerror}")
        return 2
