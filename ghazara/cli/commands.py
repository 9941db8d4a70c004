"""Options, exit statuses, and the loop that gives every line one reply."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Iterable, Mapping
from typing import NoReturn

from exercises.moodle import MAX_QUESTIONS, moodle_xml
from exercises.rosters import MAX_BYTES, read_roster
from ghazara.cli import json_lines, results
from ghazara.cli.results import Line
from ghazara.runtime.carry_share import stated_share
from grading.auditing.isolated import AuditCrashedError
from hydraulics.problems.variants.draws import MAX_COUNT
from hydraulics.text import LANGUAGES, InputError, Text

BAD_LINES, CANNOT_RUN, PIPE_CLOSED = 1, 2, 141
UNSOUND = 1

BAD_COUNT = Text(
    "--count must be a whole number from 1 to {limit}.",
    "يجب أن تكون قيمة \u2066--count\u2069 عددًا صحيحًا من 1 إلى {limit}.",
)
BAD_LANGUAGE = Text('language must be "en" or "ar".', "يجب أن تكون قيمة language إما en وإما ar.")
CANNOT_READ = Text("Cannot read {name}: {reason}.", "تعذّرت قراءة {name}: {reason}.")
FAILED = Text("This line could not be worked out: {reason}", "تعذّر حساب هذا السطر: {reason}")


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        json_lines.complain(message)
        raise SystemExit(CANNOT_RUN)


def run(argv: list[str], commands: Mapping[str, str]) -> int:
    try:
        options = _parser(commands).parse_args(argv)
    except SystemExit as stop:
        return CANNOT_RUN if stop.code else 0
    try:
        return _carry_out(options)
    except InputError as error:
        json_lines.complain(error.text[options.language])
        return CANNOT_RUN
    except BrokenPipeError:
        # Python flushes once more on its way out, and would report the same closed pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    except (AuditCrashedError, OSError) as error:
        json_lines.complain(str(error))
        return CANNOT_RUN


def _parser(commands: Mapping[str, str]) -> argparse.ArgumentParser:
    parser = _Parser(prog="ghazara")
    choice = parser.add_subparsers(dest="command", required=True)
    for name, summary in commands.items():
        command = choice.add_parser(name, help=summary, description=summary)
        worded = "of the questions and messages" if name == "export" else "of the messages"
        command.add_argument("--language", choices=LANGUAGES, default="en", help=worded)
        if name == "export":
            command.add_argument("--format", choices=["moodle"], default="moodle")
        if name in ("variants", "export", "audit"):
            command.add_argument("problem", help="a built-in slug or a problem file")
        if name in ("variants", "export"):
            command.add_argument("--count", default="1", help="how many (default: 1)")
            command.add_argument("--seed", type=int, default=0, help="which ones (default: 0)")
        elif name == "roster":
            command.add_argument("file", help="an LMS export, .csv or .xlsx; - is standard input")
        elif name in ("mark", "solve"):
            command.add_argument("file", help="JSON Lines; - is standard input")
    return parser


def _carry_out(options: argparse.Namespace) -> int:
    match options.command:
        case "problems":
            return _print(results.problem_lines())
        case "variants":
            count = _count(options.count, MAX_COUNT)
            return _print(results.variant_lines(options.problem, count, _seed(options)))
        case "audit":
            line = results.audited(options.problem, options.language)
            json_lines.write(line)
            return 0 if line["sound"] else UNSOUND
        case "export":
            return _export(options)
        case "roster":
            return _roster(options)
        case "mark":
            share = stated_share()
            return _answer(options, lambda line, language: results.marked(line, language, share))
        case _:
            return _answer(options, lambda line, _language: results.solved(line))


def _print(lines: Iterable[Line]) -> int:
    for line in lines:
        json_lines.write(line)
    return 0


def _export(options: argparse.Namespace) -> int:
    count = _count(options.count, MAX_QUESTIONS)
    problem = results.find_problem(options.problem)
    json_lines.write_bytes(moodle_xml(problem, count, options.language, _seed(options)))
    return 0


def _roster(options: argparse.Namespace) -> int:
    with _open(options.file) as source:
        roster = read_roster(source.read(MAX_BYTES + 1))
    for note in roster.notes:
        json_lines.complain(note[options.language])
    return _print(results.student_lines(roster))


def _answer(options: argparse.Namespace, reply_to: Callable[[Line, str], Line]) -> int:
    status = 0
    with _open(options.file) as source:
        for number, text in json_lines.numbered_lines(source):
            reply = _reply(text, options.language, reply_to)
            if "error" in reply:
                reply["line"], status = number, BAD_LINES
            json_lines.write(reply)
    return status


def _reply(text: str, language: str, reply_to: Callable[[Line, str], Line]) -> Line:
    try:
        line = json_lines.parse_line(text)
        language = _language(line.get("language"), language)
        return reply_to(line, language)
    except InputError as error:
        return {"error": error.text[language]}
    except Exception as error:  # whatever one line does, the lines after it are still owed replies
        return {"error": FAILED.format(reason=repr(error)[:200])[language]}


def _open(name: str) -> io.BufferedReader:
    try:
        return io.BufferedReader(io.FileIO(0, closefd=False) if name == "-" else io.FileIO(name))
    except OSError as error:
        raise InputError(CANNOT_READ.format(name=name, reason=error.strerror)) from None


def _language(sent: object, default: str) -> str:
    if sent is None:
        return default
    if sent not in LANGUAGES:
        raise InputError(BAD_LANGUAGE)
    return str(sent)


def _seed(options: argparse.Namespace) -> int:
    return int(options.seed % 2**64)  # numpy takes no negative seed


def _count(text: str, limit: int) -> int:
    try:
        count = int(text)
    except ValueError:
        count = 0
    if not 1 <= count <= limit:
        raise InputError(BAD_COUNT.format(limit=limit))
    return count
