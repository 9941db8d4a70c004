"""The deadline and the bound on memory, on a clock that moves only when all are waiting."""

import asyncio
import selectors

import pytest
from django.http import HttpResponse

from ghazara.guards.bodies import FAULT, MAX_BODY
from ghazara.runtime import receiver
from ghazara.runtime.receiver import BYTES_A_SECOND, PATIENCE_SECONDS, SMALL_BYTES, WholeRequests
from ghazara.runtime.static_cache import WholeReplies


class SkippingLoop(asyncio.SelectorEventLoop):
    """It skips to its next timer."""

    now = 0.0

    def __init__(self):
        selector = selectors.DefaultSelector()
        selector.select = self.skip
        super().__init__(selector)

    def skip(self, seconds):
        self.now += seconds
        return []

    def time(self):
        return self.now


class NoThreads:
    async def run(self, work):
        return work()


def site(environ, start):
    start(f"{environ[FAULT].value[0] if FAULT in environ else 200} ", [])
    return HttpResponse(environ["wsgi.input"].read())


def run(*requests):
    """Each is a length and its (pause, size) pieces. Gives (status, bytes read, when) for each."""
    application = WholeRequests(WholeReplies(site), NoThreads())

    async def send(length, pieces):
        pieces, sent = list(pieces), []

        async def receive():
            pause, size = pieces.pop(0) if pieces else (10**4, 0)
            await asyncio.sleep(pause)
            return {"type": "http.request", "body": b"a" * size, "more_body": True}

        async def note(message):
            sent.append(message)

        scope = {
            "method": "POST",
            "raw_path": b"/login/",
            "query_string": b"",
            "http_version": "1.1",
            "scheme": "http",
            "server": ("127.0.0.1", 80),
            "client": ("127.0.0.1", 1),
            "headers": [(b"content-length", b"%d" % length)],
        }
        await application(scope, receive, note)
        return sent[0]["status"], len(sent[1]["body"]), round(asyncio.get_running_loop().time())

    async def together():
        return await asyncio.gather(*(send(*request) for request in requests))

    with asyncio.Runner(loop_factory=SkippingLoop) as runner:
        return runner.run(together())


def test_a_large_body_on_a_slow_line_has_the_time_that_it_needs():
    seconds = MAX_BODY // BYTES_A_SECOND
    assert run((MAX_BODY, [(1, BYTES_A_SECOND)] * seconds)) == [(200, MAX_BODY, seconds)]


@pytest.mark.parametrize("pieces", [[], [(7, 1)] * 100, [(0, MAX_BODY - 1)]])
def test_neither_dribbling_nor_a_fast_start_puts_off_the_deadline(pieces):
    assert run((MAX_BODY, pieces)) == [(408, 0, PATIENCE_SECONDS)]


def test_large_bodies_fill_half_the_memory_and_answers_still_get_in(monkeypatch):
    monkeypatch.setattr(receiver, "MEMORY_BYTES", 2 * MAX_BODY)
    large, small = SMALL_BYTES + 1, SMALL_BYTES
    assert run(
        (MAX_BODY, [(0, MAX_BODY - 1)]),
        (large, [(1, large)]),
        (small, [(2, small)]),
    ) == [(408, 0, PATIENCE_SECONDS), (503, 0, 1), (200, small, 2)]


def test_small_bodies_are_bounded_too_and_give_their_room_back(monkeypatch):
    monkeypatch.setattr(receiver, "MEMORY_BYTES", 250)
    slow, later = (101, [(1, 100), (5, 1)]), (250, [(10, 250)])
    assert run(slow, slow, (100, [(2, 100)]), later) == [
        (200, 101, 6),
        (200, 101, 6),
        (503, 0, 2),
        (200, 250, 10),
    ]


def test_a_length_that_is_only_declared_takes_no_room(monkeypatch):
    monkeypatch.setattr(receiver, "MEMORY_BYTES", 2 * MAX_BODY)
    *_, last = run(*[(MAX_BODY, [])] * 300, (MAX_BODY, [(1, MAX_BODY)]))
    assert last == (200, MAX_BODY, 1)


def test_a_refused_body_gives_its_room_back(monkeypatch):
    monkeypatch.setattr(receiver, "MEMORY_BYTES", 100)
    assert run((101, [(1, 101)]), (100, [(2, 100)])) == [(503, 0, 1), (200, 100, 2)]
