"""An exam on a bad network, and at its close. Each prints its figures, like those of `rounds`."""

import asyncio
import time
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import UTC, datetime, timedelta

import numpy as np

from benchmarks.load import exam
from benchmarks.load.browser import Browser, PageError
from benchmarks.load.rounds import all_marked
from benchmarks.load.site import Site
from benchmarks.load.student import Student
from exercises.models import Course

__all__ = ["STALLED", "rush", "stalling"]

STALLED = 300
RUSH_SECONDS = 1
SPARE_SECONDS = 0.1  # so that this client, which shares the cores, sends the last before the close
PATIENCE_SECONDS = 120


@asynccontextmanager
async def stalling(site: Site) -> AsyncIterator[None]:
    """Keeps POSTs stalled, and sends another for each that the site gives up on."""

    async def stall() -> None:
        while True:
            async with Browser(site.url, "en") as browser:
                browser.cookies["csrftoken"] = token = "a" * 32  # or Django would not read the body
                await browser.stall(
                    "/login/", {"csrfmiddlewaretoken": token, "username": "stalled"}
                )

    async with asyncio.TaskGroup() as group:
        tasks = [group.create_task(stall()) for _ in range(STALLED)]
        await asyncio.sleep(1)
        yield
        for task in tasks:
            task.cancel()


async def rush(course: Course, students: list[Student]) -> bool:
    """Everyone sends an answer in the last second. What counts is what the database then holds."""
    await all_marked()
    opening = datetime.now(UTC) + timedelta(seconds=2)
    close = opening + timedelta(seconds=RUSH_SECONDS)
    await asyncio.to_thread(exam.close_exams, course, close)
    sent: dict[str, tuple[float, dict[str, str]]] = {}
    replies: list[float] = []
    errors: Counter[str] = Counter()

    async def send(place: int, student: Student) -> None:
        moment = opening.timestamp() + (RUSH_SECONDS - SPARE_SECONDS) * place / len(students)
        await asyncio.sleep(moment - time.time())
        moment = time.time()
        try:
            answers = await asyncio.wait_for(student.hand_in(), PATIENCE_SECONDS)
        except (EOFError, OSError, PageError) as error:
            errors[f"{type(error).__name__} {str(error)[:60]}"] += 1
        else:
            sent[student.username] = moment, answers
            replies.append(time.time() - moment)

    await asyncio.gather(*(send(*each) for each in enumerate(students)))
    await all_marked()
    marked = time.time() - close.timestamp()
    stored = await asyncio.to_thread(exam.on_time, opening)
    lags = [
        stored[name].received_at.timestamp() - moment
        for name, (moment, answers) in sent.items()
        if name in stored and answers.items() <= stored[name].answers.items()
    ]
    last = max((moment for moment, _ in sent.values()), default=np.inf) - close.timestamp()
    met = len(lags) == len(students)
    print(f"rush: {len(students)} answers in {RUSH_SECONDS} s, the last at the close {last:+.2f} s")
    print(f"  errors: {errors.total()}", *errors.most_common(3))
    print(f"  refused or late: {len(sent) - len(lags)}; all marked {marked:.1f} s after the close")
    for title, times in (("time of arrival", lags), ("reply", replies)):
        median, most = np.percentile(times or [np.nan], [50, 100])
        print(f"  from sending to the {title}: median {median:.2f} s, most {most:.2f} s")
    print("  met" if met else "  MISSED", flush=True)
    return met
