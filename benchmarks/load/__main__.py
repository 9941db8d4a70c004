"""Sit exams in each shape, and exit with an error if a target is missed."""

import argparse
import asyncio
import os
import resource
import secrets
import signal
import subprocess
import sys
from pathlib import Path

import django

from benchmarks.load.comparison import ROUNDS, compare
from benchmarks.load.site import Site, running
from benchmarks.load.student import Student, cohort

SHAPES = ("embedded", "redis")
PARTS = ("growth", "flood", "network")
WARMING = 10
FLOOD_SECONDS = 10  # long beside the wait for the last batch, which ends each round


async def measure(site: Site, options: argparse.Namespace) -> bool:
    from benchmarks.load import exam  # these need Django, which needs the site
    from benchmarks.load.network import STALLED, rush, stalling
    from benchmarks.load.rounds import Sitting, sitting, steady, throughput

    size, seconds, tries = options.students, options.seconds, options.tries
    names, password = [f"s{n}" for n in range(size + WARMING)], secrets.token_urlsafe()
    course = await asyncio.to_thread(exam.enrol, names, password)
    everyone = cohort(site.url, names, password, options.boxes)
    students, address = everyone[:size], await asyncio.to_thread(exam.set_exam, course, tries)
    for early in everyone[size:]:  # so that no import is timed
        await early.sit(address)

    async def again(title: str, sitters: list[Student], seconds: float = seconds) -> Sitting:
        address = await asyncio.to_thread(exam.set_exam, course, tries)
        return await sitting(title, site, sitters, address, seconds)

    first = await sitting("logging in", site, students, address, seconds)
    inside = [student for student in students if student.logged_in] or everyone[size:]
    met = [first.met]
    if "growth" in options.only:
        second = await again("already logged in", inside)
        await asyncio.to_thread(exam.multiply, 10)
        third = await again("with ten times the submissions", inside)
        met += [second.met, third.met, steady(first, second, third)]
    if "flood" in options.only:
        met.append(await throughput(site, inside, FLOOD_SECONDS))
    if "network" in options.only:
        async with stalling(site):
            met.append((await again(f"with {STALLED} POSTs stalled", inside[::4], seconds / 4)).met)
        met.append(await rush(course, [student for student in inside if student.has_attempt]))
    return all(met)


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.load", description=__doc__)
    parser.add_argument("--shape", choices=SHAPES, help="default: one after the other")
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--seconds", type=float, default=60, help="over which they arrive")
    parser.add_argument("--processes", type=int, default=2, help="that serve")
    parser.add_argument("--tries", type=int, help="a limit that nobody reaches, such as 1000")
    parser.add_argument("--boxes", type=int, default=2, help="that each student types and saves")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--only", choices=PARTS, nargs="+", default=PARTS, help="after logging in")
    choice.add_argument(
        "--against", type=Path, metavar="CHECKOUT", help="only compare CPU time with its code"
    )
    options = parser.parse_args()
    if (
        options.students < ROUNDS
        or options.seconds <= 0
        or min(options.processes, options.boxes) < 1
    ):
        parser.error(f"it takes at least {ROUNDS} students, some seconds, one process and one box")
    if options.against and not (options.against / "benchmarks/load/exam.py").is_file():
        parser.error(f"{options.against} is not a checkout of Ghazara")
    return options


def _allow_connections(count: int) -> None:
    files, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    if 0 <= files < count:
        resource.setrlimit(resource.RLIMIT_NOFILE, (min(count, most) if most > 0 else count, most))


def main() -> int:
    options = _options()
    if options.shape is None:  # a process can set Django up only once
        command = [sys.executable, "-m", "benchmarks.load", *sys.argv[1:], "--shape"]
        return max(abs(subprocess.call([*command, shape])) for shape in SHAPES)
    print(f"== {options.shape} ==", flush=True)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the site is cleared away
    _allow_connections(options.students + 1000)
    with running(options.shape, options.processes) as site:
        if options.against:
            with running(options.shape, options.processes, options.against.resolve()) as other:
                work = options.students, options.seconds, options.tries, options.boxes
                asyncio.run(compare(site, other, *work))
            return 0
        os.environ.clear()
        os.environ.update(site.environment)
        django.setup()
        return 0 if asyncio.run(measure(site, options)) else 1


if __name__ == "__main__":
    sys.exit(main())
