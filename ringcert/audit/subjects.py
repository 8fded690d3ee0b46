"""What is audited: a known system at its console, or a program that answers a problem per line."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import lru_cache
from itertools import islice

from ..errors import InputError
from ..systems.calls.posing import Command, command_for
from ..systems.dialects import dialect
from ..systems.outputs import error_message
from .consoles import CONSOLES
from .process import Ended, Hung, Process
from .topics import BASIC_TOPICS, TOPICS, Problem, problems

_END = "ringcert-end-of-reply"
_START_SECONDS = 60
_SAMPLES = 25  # of a topic, among which a system must have a command for one


def _is_posed(problem: Problem) -> bool:
    return bool(TOPICS[problem.topic].is_posed(*problem.arguments))


@lru_cache(maxsize=16)
def _command(system: str, problem: str, topic: str) -> Command | None:
    return command_for(system, problem, TOPICS[topic].sort)


def offered_topics(system: str) -> list[str]:
    def is_offered(topic: str) -> bool:
        samples = islice(problems([topic], 0, _is_posed), _SAMPLES)
        return any(_command(system, problem.text, topic) for problem in samples)

    return list(filter(is_offered, TOPICS))


class Subject(ABC):
    """`system` names the conventions of its output. It is started when it is first asked."""

    def __init__(self, title: str, system: str | None, topics: Sequence[str]) -> None:
        self.title, self.system, self.topics = title, system, topics
        self.usual_topics = topics
        self._process: Process | None = None

    def accepts(self, problem: Problem) -> bool:
        return _is_posed(problem)

    def command(self, problem: Problem) -> str:
        return problem.text

    def convention(self, problem: Problem) -> str | None:
        """That of its answer, if the call that it makes is known."""
        return None

    def ask(self, problem: Problem, seconds: float) -> str:
        """Its output. After Hung or Ended, the next problem goes to a new process."""
        try:
            return self._reply(self.command(problem), seconds).strip()
        except (Hung, Ended):
            self.close()
            raise

    @abstractmethod
    def _reply(self, command: str, seconds: float) -> str: ...

    def close(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            process.close()


class KnownSystem(Subject):
    def __init__(self, name: str, executable: str | None = None) -> None:
        self._console, self._dialect = CONSOLES[name], dialect(name)
        super().__init__(self._dialect.title, name, offered_topics(name))
        self._start = (executable or self._console.start[0], *self._console.start[1:])

    def accepts(self, problem: Problem) -> bool:
        return super().accepts(problem) and bool(self._command(problem).text)

    def _command(self, problem: Problem) -> Command:
        return _command(self._dialect.name, problem.text, problem.topic) or Command("")

    def command(self, problem: Problem) -> str:
        return self._command(problem).text

    def convention(self, problem: Problem) -> str:
        return self._command(problem).convention

    def _reply(self, command: str, seconds: float) -> str:
        return self._run(self._console.show.format(command), seconds)

    def _run(self, statements: str, seconds: float) -> str:
        request = f"{statements}\n{self._console.say.format(_END)}\n"
        return (self._process or self.start()).ask(request, _END, seconds)

    def start(self) -> Process:
        name = self._dialect.title
        self._process = process = Process(self._start, console=True)
        try:
            fault = error_message(self._run(self._console.setup, _START_SECONDS), self._dialect)
            version = self._reply(self._console.version, _START_SECONDS).strip()
        except (Hung, Ended) as error:
            fault = str(error)
        if fault is not None:
            self.close()
            raise InputError(f"{name} did not start with {self._start[0]}: {fault[:200]}")
        self.title = f"{name} {version.strip(chr(34))[:40]}"
        return process


class Program(Subject):
    def __init__(self, words: Sequence[str], system: str | None) -> None:
        super().__init__(" ".join(words), system, list(TOPICS))
        self._words, self.usual_topics = words, list(BASIC_TOPICS)
        self._needs_end_of_input: bool | None = None  # unknown until it has answered once

    def _reply(self, command: str, seconds: float) -> str:
        if self._needs_end_of_input is not None:
            return self._line(command, seconds, self._needs_end_of_input)
        try:
            reply, self._needs_end_of_input = self._line(command, seconds, False), False
        except Hung:  # It may read all of its input before it answers any.
            self.close()
            reply, self._needs_end_of_input = self._line(command, seconds, True), True
        return reply

    def _line(self, command: str, seconds: float, last: bool) -> str:
        is_new = self._process is None
        process = self._process = self._process or Process(self._words, console=False)
        try:
            return process.ask(command + "\n", "\n", seconds, last)
        except Ended as ended:
            if is_new or ended.status != 0:
                raise
            self.close()  # It finished after its last answer, which is no fault.
            return self._line(command, seconds, last)
        finally:
            if last:
                self.close()
