"""One student: the requests that the pages and their scripts make, in their order."""

import asyncio
import html
import random
import re
import time
from urllib.parse import urlencode, urljoin

from benchmarks.load.browser import Browser, PageError

__all__ = ["Student", "cohort"]

# As in sheet.js.
_FETCH = {"X-Requested-With": "fetch"}
_FIRST_PAUSE, _LONGEST_PAUSE = 0.06, 3.0

_TOKEN = r'name="csrfmiddlewaretoken" value="(\w+)"'
_HIDDEN = r'<input type="hidden" name="([^"]+)" value="([^"]*)"'


def _find(pattern: str, page: str) -> str:
    if found := re.search(pattern, page):
        return html.unescape(found[1])
    raise PageError(f"the page has no {pattern}")


class Student:
    """Keeps its cookies and its cache from one visit to the next."""

    def __init__(self, site: str, username: str, password: str, language: str, boxes: int) -> None:
        self.browser = Browser(site, language)
        self.username = username
        self.saves = 0
        self._boxes = boxes
        self._login = {"username": username, "password": password}
        self._cached: set[str] = set()
        self._chance = random.Random(username)
        self._attempt = ""
        self._hidden: dict[str, str] = {}
        self._units: dict[str, str] = {}

    @property
    def logged_in(self) -> bool:
        return "sessionid" in self.browser.cookies

    @property
    def has_attempt(self) -> bool:
        return bool(self._attempt)

    async def sit(self, exam: str) -> float:
        """Follow a link to the exam and sit it. Returns the seconds from submit to mark."""
        async with self.browser:
            address, page = await self._open(exam)
            if 'id="login"' in page:
                form = {**self._login, "next": exam, "csrfmiddlewaretoken": _find(_TOKEN, page)}
                _, page = await self._open(address, form)
            attempt, page = await self._open(exam, {"csrfmiddlewaretoken": _find(_TOKEN, page)})
            sheet = page.partition('<form id="answers"')[2].partition("</form>")[0]
            self._attempt, self._hidden = attempt, dict(re.findall(_HIDDEN, sheet))
            self._units = dict(re.findall(r'name="(answer-\w+)"[^>]*data-unit="([^"]*)"', page))
            form = self._filled()
            await self._type(form, re.findall(r'data-saver="([^"]+)"', sheet))
            return await self._submit(form)

    async def post(self) -> None:
        """Submit other answers to the last problem, and do not look at the page that follows."""
        await self.browser.ask(self._attempt, self._filled())

    async def hand_in(self) -> dict[str, str]:
        """Connect anew, and submit other answers as the page's script does. Returns them."""
        form = self._filled()
        async with self.browser:
            await self.browser.ask(self._attempt, form, **_FETCH)
        return {name.removeprefix("answer-"): form[name] for name in self._units if form[name]}

    async def _type(self, form: dict[str, str], savers: list[str]) -> None:
        """A box takes minutes to work out, so each is read and saved by itself."""
        for name, unit in self._units.items():
            if form[name]:
                query = urlencode({"unit": html.unescape(unit), "text": form[name]})
                await self.browser.ask(f"/read/?{query}")
                for saver in savers:
                    saved = await self.browser.ask(
                        saver, self._hidden | {name: form[name]}, **_FETCH
                    )
                    if saved.status != 204:
                        raise PageError(f"a save got {saved.status}")
                    self.saves += 1

    def _filled(self) -> dict[str, str]:
        """Wrong answers in the last boxes: the dearest to mark, as every mistake is tried."""
        form = dict.fromkeys(self._units, "")
        form |= {
            name: f"{self._chance.uniform(0.01, 9):.5f}" for name in list(form)[-self._boxes :]
        }
        return form | self._hidden

    async def _submit(self, form: dict[str, str]) -> float:
        started, pause = time.perf_counter(), _FIRST_PAUSE
        sheet = await self.browser.follow(self._attempt, form, **_FETCH)
        while (state := _find(r'data-state="([\w-]+)"', sheet.text)) == "queued":
            await asyncio.sleep(pause)
            pause = min(pause * 1.5, _LONGEST_PAUSE)
            sheet = await self.browser.follow(self._attempt, None, **_FETCH)
        if state != "graded":
            raise PageError(f"the sheet is {state}")
        return time.perf_counter() - started

    async def _open(self, address: str, form: dict[str, str] | None = None) -> tuple[str, str]:
        """A page, with its styles, scripts, pictures and fonts unless they are cached."""
        reply = await self.browser.follow(address, form)
        page = reply.text
        wanted = re.findall(r'="(/static/[^"]+)"', page)
        for file in wanted:
            if file not in self._cached:
                self._cached.add(file)
                fetched = await self.browser.ask(file)
                if file.endswith(".css"):
                    fonts = re.findall(r'url\("([^"]+\.woff2)"\)', fetched.text)
                    wanted += [urljoin(file, font) for font in fonts]
        return reply.address, page


def cohort(site: str, usernames: list[str], password: str, boxes: int) -> list[Student]:
    """Half of them read Arabic."""
    return [Student(site, n, password, ("ar", "en")[i % 2], boxes) for i, n in enumerate(usernames)]
