"""What a person sees: safe lines, and progress that appears only on a terminal."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ringcert_verifier.cli import abbreviate

_QUIET_SECONDS = 0.7


def one_line(text: str) -> str:
    """Text with long numbers abbreviated, and no character that could steer a terminal or a log."""
    text = abbreviate(text)
    if text.isprintable():
        return text
    return "".join([c if c.isprintable() else ascii(c)[1:-1] for c in text])


def warn(message: str) -> None:
    print(*map(one_line, message.split("\n")), sep="\n", file=sys.stderr)


@contextmanager
def progress(activity: str) -> Iterator[Callable[..., None]]:
    """Show a spinner and the time once work has taken a moment.

    Call the result for each item, or with how many of its lemmas are done, and out of how many.
    """
    if not sys.stderr.isatty():
        yield lambda *counts: None
        return
    done, lemmas, finished = 0, "", threading.Event()

    def advance(*counts: int) -> None:
        nonlocal done, lemmas
        done += not counts
        lemmas = " (lemma {:,} of {:,})".format(*counts) if counts else ""

    def spin() -> None:
        if finished.wait(_QUIET_SECONDS):
            return
        from rich.console import Console
        from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

        columns = (
            SpinnerColumn(),
            TextColumn("{task.description}", markup=False),
            TimeElapsedColumn(),
        )
        console = Console(stderr=True, soft_wrap=True)
        shared = sys.stdout.isatty()
        with Progress(*columns, console=console, transient=True, redirect_stdout=shared) as display:
            task = display.add_task(activity)
            while not finished.wait(0.1):
                words = f"{activity}: {done:,} done" if done else activity
                display.update(task, description=words + lemmas)

    spinner = threading.Thread(target=spin, daemon=True)
    spinner.start()
    try:
        yield advance
    finally:
        finished.set()
        spinner.join()
