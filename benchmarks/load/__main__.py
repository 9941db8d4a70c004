"""Sit exams in each shape, and exit with an error if a target is missed."""

import argparse
import asyncio
import secrets
import signal
import subprocess
import sys

import django

from benchmarks.load.site import Site, running
from benchmarks.load.student import Student

SHAPES = ("embedded", "redis")
WARMING = 10
FLOOD_SECONDS = 10  # long beside the wait for the last batch, which ends each round


async def measure(site: Site, size: int, seconds: float, tries: int | None) -> bool:
    from benchmarks.load import exam  # these need Django, which needs the site
    from benchmarks.load.rounds import Sitting, sitting, steady, throughput

    names, password = [f"s{n}" for n in range(size + WARMING)], secrets.token_urlsafe()
    course = await asyncio.to_thread(exam.enrol, names, password)
    everyone = [Student(site.url, n, password, ("ar", "en")[i % 2]) for i, n in enumerate(names)]
    students, address = everyone[:size], await asyncio.to_thread(exam.set_exam, course, tries)
    for early in everyone[size:]:  # so that no import is timed
        await early.sit(address)

    async def again(title: str, sitters: list[Student]) -> Sitting:
        address = await asyncio.to_thread(exam.set_exam, course, tries)
        return await sitting(title, site, sitters, address, seconds)

    first = await sitting("logging in", site, students, address, seconds)
    inside = [student for student in students if student.logged_in] or everyone[size:]
    second = await again("already logged in", inside)
    await asyncio.to_thread(exam.multiply, 10)
    third = await again("with ten times the submissions", inside)
    met = [first.met, second.met, third.met, steady(first, second, third)]
    return await throughput(site, inside, FLOOD_SECONDS) and all(met)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.load", description=__doc__)
    parser.add_argument("--shape", choices=SHAPES, help="default: one after the other")
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--seconds", type=float, default=60, help="over which they arrive")
    parser.add_argument("--processes", type=int, default=2, help="that serve")
    parser.add_argument("--tries", type=int, help="a limit that nobody reaches, such as 1000")
    options = parser.parse_args()
    if options.students < 3 or options.seconds <= 0 or options.processes < 1:
        parser.error("it takes at least three students, some seconds and one process")
    if options.shape is None:  # a process can set Django up only once
        command = [sys.executable, "-m", "benchmarks.load", *sys.argv[1:], "--shape"]
        return max(abs(subprocess.call([*command, shape])) for shape in SHAPES)
    print(f"== {options.shape} ==", flush=True)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the site is cleared away
    with running(options.shape, options.processes) as site:
        django.setup()
        met = asyncio.run(measure(site, options.students, options.seconds, options.tries))
        return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
