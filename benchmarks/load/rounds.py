"""The measurements. Each prints its figures and says whether it met its target."""

import asyncio
import random
import time
from collections import Counter
from collections.abc import Awaitable, Callable
from dataclasses import dataclass

import numpy as np
import psutil

from benchmarks.load import exam
from benchmarks.load.browser import PageError
from benchmarks.load.site import Site
from benchmarks.load.student import Student

__all__ = ["Sitting", "all_marked", "sitting", "steady", "throughput"]

TARGET_SECONDS = 0.5
# What still counts as the same, on a machine whose speed drifts.
SAME_LATENCY, SAME_MEMORY = 1.25, 1.1
PATIENCE_SECONDS = 30  # after which a student gives up, which is an error
CLIENTS = 8
STUDENTS_EACH = 125
ROUNDS = 5

_Request = Callable[[Student], Awaitable[object]]


@dataclass(frozen=True)
class Sitting:
    met: bool
    median: float
    memory: dict[str, int]  # at its end


async def sitting(
    title: str, site: Site, students: list[Student], address: str, seconds: float
) -> Sitting:
    """Students arrive evenly, whether or not the site has kept up with those before them."""
    waits: list[float] = []
    visits: list[float] = []
    errors: Counter[str] = Counter()

    async def arrive(place: int, student: Student) -> None:
        await asyncio.sleep(place * seconds / len(students))
        arrived = time.perf_counter()
        try:
            waits.append(await asyncio.wait_for(student.sit(address), PATIENCE_SECONDS))
            visits.append(time.perf_counter() - arrived)
        except (EOFError, OSError, PageError) as error:
            errors[f"{type(error).__name__} {str(error)[:60]}"] += 1

    stored = await all_marked()
    asked = sum(student.browser.requests for student in students)
    before, memory, started = site.cpu(), [site.memory()], time.perf_counter()
    everyone = asyncio.gather(*(arrive(*each) for each in enumerate(students)))
    while not everyone.done():
        await asyncio.wait([everyone], timeout=5)
        site.cpu()
        memory.append(site.memory())
    await everyone
    asked = sum(student.browser.requests for student in students) - asked
    median, slow, slowest = np.percentile(waits or [np.inf], [50, 95, 100])
    met = not errors and bool(slow <= TARGET_SECONDS)
    print(f"{title}: {len(students)} students in {seconds:.0f} s, {stored} submissions before")
    print(f"  done in {time.perf_counter() - started:.1f} s; load {psutil.getloadavg()[0]:.1f}")
    print(f"  errors: {errors.total()}", *errors.most_common(3))
    print(f"  submit to mark: median {median:.3f} s, 95% {slow:.3f} s, most {slowest:.3f} s")
    print(f"  whole visit: 95% {np.percentile(visits or [np.inf], 95):.2f} s")
    print(
        f"  each student: {asked / len(students):.1f} requests;", _cpu(site, before, len(students))
    )
    samples = memory[0], memory[len(memory) // 2], memory[-1]
    print("  MB at start, middle, end:", {n: [each.get(n) for each in samples] for n in memory[0]})
    print("  met" if met else "  MISSED", flush=True)
    return Sitting(met, float(median), memory[-1])


def steady(first: Sitting, before: Sitting, after: Sitting) -> bool:
    """Memory since the first sitting, and latency on either side of the tables' growth."""
    slower = after.median / before.median
    larger = max(after.memory[name] / size for name, size in first.memory.items())
    met = slower <= SAME_LATENCY and larger <= SAME_MEMORY
    print(f"growth: median latency {slower:.2f} times, memory at most {larger:.2f} times")
    print("  met" if met else "  MISSED", flush=True)
    return met


async def throughput(site: Site, students: list[Student], seconds: float) -> bool:
    """Rounds of the two take turns. The clock for submissions runs until the last is marked.

    The share is a figure to report. Only a lost submission fails.
    """
    ready = [student for student in students if student.has_attempt]
    rates, lost = [], 0
    for _ in range(ROUNDS):
        group = random.sample(ready, min(len(ready), CLIENTS * STUDENTS_EACH))
        stored = await all_marked()
        started = time.perf_counter()
        rows = await _flood(group, seconds, lambda each: each.browser.ask("/bare/", {}))
        bare = rows / (time.perf_counter() - started)

        before, started = site.cpu(), time.perf_counter()
        sent = await _flood(group, seconds, Student.post)
        marked = await all_marked() - stored
        rate = marked / (time.perf_counter() - started)
        rates.append((bare, rate, rate / bare))
        lost += abs(sent - marked)
        print(f"  bare {bare:.0f}, marked {rate:.0f}: {rate / bare:.2f};", _cpu(site, before, sent))
    bare, rate, share = np.median(rates, axis=0)
    print(f"each second: bare view {bare:.0f}, stored and marked {rate:.0f}, share {share:.2f}")
    print(f"  errors: {lost}", flush=True)
    return not lost


async def _flood(students: list[Student], seconds: float, request: _Request) -> int:
    """How many requests the clients make, each as fast as it is answered."""
    started = time.perf_counter()

    async def client(own: list[Student]) -> int:
        count = 0
        for place, student in enumerate(own, 1):
            async with student.browser:
                while time.perf_counter() - started < seconds * place / len(own):
                    await request(student)
                    count += 1
        return count

    return sum(await asyncio.gather(*(client(students[n::CLIENTS]) for n in range(CLIENTS))))


async def all_marked() -> int:
    while await asyncio.to_thread(exam.waiting):
        await asyncio.sleep(0.05)
    return await asyncio.to_thread(exam.marked)


def _cpu(site: Site, before: Counter[str], count: int) -> str:
    spent = site.cpu() - before
    return "CPU ms: " + ", ".join(f"{name} {ms / count:.1f}" for name, ms in spent.items())
