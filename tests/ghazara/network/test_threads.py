import asyncio
import threading
from functools import partial

import pytest

from ghazara.runtime.threads import Threads


def test_the_thread_that_worked_last_works_next():
    async def one_by_one(threads):
        return {await threads.run(threading.get_ident) for _ in range(20)}

    assert len(asyncio.run(one_by_one(Threads(4)))) == 1


def test_waiting_work_is_done_in_order():
    async def at_once(threads):
        await asyncio.gather(*(threads.run(partial(done.append, n)) for n in range(500)))

    done = []
    asyncio.run(at_once(Threads(1)))
    assert done == list(range(500))


def test_a_thread_outlives_an_error():
    threads = Threads(1)
    with pytest.raises(ZeroDivisionError):
        asyncio.run(threads.run(lambda: 1 / 0))
    assert asyncio.run(threads.run(lambda: 1)) == 1
