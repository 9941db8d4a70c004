"""One student: the requests that the pages and their scripts make, in their order."""

import asyncio
import html
import random
import re
import time
from urllib.parse import urlencode, urljoin

from benchmarks.load.browser import Browser, PageError

__all__ = ["Student"]

# As in sheet.js.
_FETCH = {"X-Requested-With": "fetch"}
_FIRST_PAUSE, _LONGEST_PAUSE = 0.06, 3.0

_TOKEN = r'name="csrfmiddlewaretoken" value="(\w+)"'


def _find(pattern: str, page: str) -> str:
    if found := re.search(pattern, page):
        return html.unescape(found[1])
    raise PageError(f"the page has no {pattern}")


class Student:
    """Keeps its cookies and its cache from one visit to the next."""

    def __init__(self, site: str, username: str, password: str, language: str) -> None:
        self.browser = Browser(site, language)
        self._login = {"username": username, "password": password}
        self._cached: set[str] = set()
        self._chance = random.Random(username)
        self._token = self._attempt = ""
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
            self._attempt, self._token = attempt, _find(_TOKEN, page)
            self._units = dict(re.findall(r'name="(answer-\w+)"[^>]*data-unit="([^"]*)"', page))
            form = self._filled()
            for name, unit in self._units.items():
                if form[name]:
                    query = urlencode({"unit": html.unescape(unit), "text": form[name]})
                    await self.browser.ask(f"/read/?{query}")
            return await self._submit(form)

    async def post(self) -> None:
        """Submit other answers to the last problem, and do not look at the page that follows."""
        await self.browser.ask(self._attempt, self._filled())

    def _filled(self) -> dict[str, str]:
        """Wrong answers in the last two boxes: the dearest to mark, as every mistake is tried."""
        form = dict.fromkeys(self._units, "")
        form |= {name: f"{self._chance.uniform(0.01, 9):.5f}" for name in list(form)[-2:]}
        return form | {"csrfmiddlewaretoken": self._token}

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
