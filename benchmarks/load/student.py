"""One student's browser: the requests that the pages and their scripts make, in their order."""

import asyncio
import html
import random
import re
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from urllib.parse import urljoin

from aiohttp import ClientSession, CookieJar, TCPConnector

__all__ = ["PageError", "Student"]

# As in sheet.js.
_FETCH = {"X-Requested-With": "fetch"}
_FIRST_PAUSE, _LONGEST_PAUSE = 0.06, 3.0

_TOKEN = r'name="csrfmiddlewaretoken" value="(\w+)"'


class PageError(Exception):
    """A page is not the one that a student should see."""


def _find(pattern: str, page: str) -> str:
    if found := re.search(pattern, page):
        return html.unescape(found[1])
    raise PageError(f"the page has no {pattern}")


class Student:
    """Keeps its cookies and its cache from one visit to the next."""

    def __init__(self, site: str, username: str, password: str, language: str) -> None:
        self._site, self._language = site, language
        self._login = {"username": username, "password": password}
        self._cookies = CookieJar(unsafe=True)  # which lets an IP address set them
        self._cached: set[str] = set()
        self._chance = random.Random(username)
        self._token = self._attempt = ""
        self._units: dict[str, str] = {}
        self.requests = 0

    @property
    def logged_in(self) -> bool:
        return any(cookie.key == "sessionid" for cookie in self._cookies)

    @property
    def has_attempt(self) -> bool:
        return bool(self._attempt)

    @asynccontextmanager
    async def browser(self) -> AsyncIterator[ClientSession]:
        async with ClientSession(
            self._site,
            connector=TCPConnector(limit=1),
            cookie_jar=self._cookies,
            headers={"Accept-Language": self._language, "Origin": self._site},
            raise_for_status=True,
        ) as session:
            yield session

    async def sit(self, exam: str) -> float:
        """Follow a link to the exam and sit it. Returns the seconds from submit to mark."""
        async with self.browser() as session:
            address, page = await self._open(session, exam)
            if 'id="login"' in page:
                form = {**self._login, "next": exam, "csrfmiddlewaretoken": _find(_TOKEN, page)}
                _, page = await self._open(session, address, form)
            start = {"csrfmiddlewaretoken": _find(_TOKEN, page)}
            attempt, page = await self._open(session, exam, start)
            self._attempt, self._token = attempt, _find(_TOKEN, page)
            self._units = dict(re.findall(r'name="(answer-\w+)"[^>]*data-unit="([^"]*)"', page))
            form = self._filled()
            for name, unit in self._units.items():
                if form[name]:
                    self.requests += 1
                    query = {"unit": html.unescape(unit), "text": form[name]}
                    await (await session.get("/read/", params=query)).read()
            return await self._submit(session, form)

    async def post(self, session: ClientSession) -> None:
        """Submit other answers to the last problem, and do not look at the page that follows."""
        async with session.post(self._attempt, data=self._filled(), allow_redirects=False) as reply:
            await reply.read()

    def _filled(self) -> dict[str, str]:
        """Wrong answers in the last two boxes: the dearest to mark, as every mistake is tried."""
        form = dict.fromkeys(self._units, "")
        form |= {name: f"{self._chance.uniform(0.01, 9):.5f}" for name in list(form)[-2:]}
        return form | {"csrfmiddlewaretoken": self._token}

    async def _submit(self, session: ClientSession, form: dict[str, str]) -> float:
        started, pause = time.perf_counter(), _FIRST_PAUSE
        _, page = await self._ask(session, self._attempt, form, _FETCH)
        while (state := _find(r'data-state="([\w-]+)"', page)) == "queued":
            await asyncio.sleep(pause)
            pause = min(pause * 1.5, _LONGEST_PAUSE)
            _, page = await self._ask(session, self._attempt, None, _FETCH)
        if state != "graded":
            raise PageError(f"the sheet is {state}")
        return time.perf_counter() - started

    async def _open(
        self, session: ClientSession, address: str, form: dict[str, str] | None = None
    ) -> tuple[str, str]:
        """A page, with its styles, scripts, pictures and fonts unless they are cached."""
        address, page = await self._ask(session, address, form, {})
        wanted = re.findall(r'(?:href|src)="(/static/[^"]+)"', page)
        for file in wanted:
            if file not in self._cached:
                self._cached.add(file)
                self.requests += 1
                body = await (await session.get(file)).read()
                if file.endswith(".css"):
                    fonts = re.findall(r'url\("([^"]+\.woff2)"\)', body.decode())
                    wanted += [urljoin(file, font) for font in fonts]
        return address, page

    async def _ask(
        self,
        session: ClientSession,
        address: str,
        form: dict[str, str] | None,
        headers: dict[str, str],
    ) -> tuple[str, str]:
        method = "POST" if form else "GET"
        async with session.request(method, address, data=form, headers=headers) as reply:
            self.requests += 1 + len(reply.history)
            return reply.url.raw_path_qs, await reply.text()
