"""As little of a browser as the pages need: one connection, cookies, gzip and redirects.

It shares the cores with the site, and a general HTTP client would take an eighth of them.
"""

import asyncio
import gzip
from collections.abc import Mapping
from typing import NamedTuple, Self
from urllib.parse import urlencode, urlsplit

__all__ = ["Browser", "PageError", "Reply"]


class PageError(Exception):
    """A page is not the one that a student should see."""


class Reply(NamedTuple):
    address: str
    status: int
    headers: dict[str, str]
    body: bytes

    @property
    def text(self) -> str:
        packed = self.headers.get("content-encoding") == "gzip"
        return (gzip.decompress(self.body) if packed else self.body).decode()


class Browser:
    """Entering it connects. It keeps its cookies from one connection to the next."""

    def __init__(self, site: str, language: str) -> None:
        self._site = urlsplit(site)
        self._headers = {
            "Host": self._site.netloc,
            "Origin": site,
            "Accept-Encoding": "gzip",
            "Accept-Language": language,
        }
        self.cookies: dict[str, str] = {}
        self.requests = 0

    async def __aenter__(self) -> Self:
        self._in, self._out = await asyncio.open_connection(self._site.hostname, self._site.port)
        return self

    async def __aexit__(self, *_: object) -> None:
        self._out.close()

    async def follow(
        self, address: str, form: Mapping[str, str] | None = None, **headers: str
    ) -> Reply:
        reply = await self.ask(address, form, **headers)
        while "location" in reply.headers:
            reply = await self.ask(reply.headers["location"].partition("#")[0], None, **headers)
        return reply

    async def ask(
        self, address: str, form: Mapping[str, str] | None = None, **headers: str
    ) -> Reply:
        """One request: a POST if there is a form. Raises PageError for an error's status."""
        self._out.write(self._request(address, form, headers))
        return await self._reply(address)

    async def stall(self, address: str, form: Mapping[str, str]) -> None:
        """Send all of a POST but its end, and wait until the site gives up on it."""
        self._out.write(self._request(address, form, {})[:-5])
        await self._in.read()

    def _request(
        self, address: str, form: Mapping[str, str] | None, headers: dict[str, str]
    ) -> bytes:
        self.requests += 1
        body = urlencode(form or {})
        headers |= self._headers
        headers["Cookie"] = "; ".join(f"{name}={value}" for name, value in self.cookies.items())
        if form is not None:
            headers["Content-Type"] = "application/x-www-form-urlencoded"
            headers["Content-Length"] = str(len(body))
        lines = "".join(f"{name}: {value}\r\n" for name, value in headers.items())
        method = "GET" if form is None else "POST"
        return f"{method} {address} HTTP/1.1\r\n{lines}\r\n{body}".encode()

    async def _reply(self, address: str) -> Reply:
        first, *lines = (await self._in.readuntil(b"\r\n\r\n")).decode().strip().split("\r\n")
        headers = {}
        for line in lines:
            name, _, value = line.partition(":")
            headers[name.lower()] = value.strip()
            if name.lower() == "set-cookie":
                cookie, _, content = value.strip().partition(";")[0].partition("=")
                self.cookies[cookie] = content
        if (status := int(first.split()[1])) >= 400 or "transfer-encoding" in headers:
            raise PageError(first)
        body = await self._in.readexactly(int(headers.get("content-length", 0)))
        return Reply(address, status, headers, body)
