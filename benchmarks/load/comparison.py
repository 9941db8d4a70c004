"""What a student costs the servers in CPU time, here and in another checkout."""

import asyncio
import secrets
from statistics import median

from benchmarks.load.site import Site
from benchmarks.load.student import Student, cohort

__all__ = ["compare"]

ROUNDS = 10
WARMING = 20
VISITS = ("logging in", "already logged in")

# Each checkout fills its own database, since their tables differ.
_SETTING = """
from benchmarks.load import exam
course = exam.enrol({names!r}, {password!r})
print(*(exam.set_exam(course, {tries!r}) for _ in range({exams})))
"""


async def compare(
    ours: Site, theirs: Site, size: int, seconds: float, tries: int | None, boxes: int
) -> None:
    """The students are shared between the rounds, in which the sites take turns to go first."""
    names, password = [f"s{n}" for n in range(size + WARMING)], secrets.token_urlsafe()
    code = _SETTING.format(names=names, password=password, tries=tries, exams=len(VISITS))
    sides = []
    for site in (ours, theirs):
        exams = site.django("shell", "--verbosity", "0", "--command", code).split()
        everyone = cohort(site.url, names, password, boxes)
        await _cost(site, everyone[size:], exams[0], WARMING * seconds / size)
        sides.append((site, everyone[:size], exams))
    costs: dict[str, list[tuple[float, float]]] = {visit: [] for visit in VISITS}
    for turn in range(ROUNDS):
        for place, visit in enumerate(VISITS):
            spent = {
                site.url: await _cost(site, students[turn::ROUNDS], exams[place], seconds / ROUNDS)
                for site, students, exams in (sides[::-1] if turn % 2 else sides)
            }
            here, there = spent[ours.url], spent[theirs.url]
            costs[visit].append((here, there))
            print(f"  {visit}: {here:.1f} ms against {there:.1f}: {here / there:.2f}", flush=True)
    saves = [sum(s.saves for s in students) / len(VISITS) / size for _, students, _ in sides]
    print(f"each student types in {boxes} boxes, and saves {saves[0]:g} times against {saves[1]:g}")
    for visit, pairs in costs.items():
        here, there = map(median, zip(*pairs, strict=True))
        times = median(one / other for one, other in pairs)
        print(f"CPU for a student {visit}: {here:.1f} ms against {there:.1f}, {times:.2f} times")


async def _cost(site: Site, students: list[Student], exam: str, seconds: float) -> float:
    """Milliseconds for each student, in all of the site's processes. Any error ends the run."""

    async def arrive(place: int, student: Student) -> None:
        await asyncio.sleep(place * seconds / len(students))
        await student.sit(exam)

    before = site.cpu()
    await asyncio.gather(*(arrive(*each) for each in enumerate(students)))
    spent = site.cpu() - before
    return (spent.total() - spent["client"]) / len(students)
