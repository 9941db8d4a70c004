"""The web server: granian, with processes that serve and a parent that watches them."""

import atexit
import gc
import multiprocessing
import os
import socket
import sys
import threading
import time
from collections.abc import Awaitable, Callable
from functools import partial
from multiprocessing.synchronize import Lock

from django.conf import settings
from django.db import connections
from granian import Granian
from granian.constants import Interfaces, RuntimeModes
from granian.log import LogLevels

from ghazara.runtime.threads import Threads

# For each process. A browser keeps several open, and one past the limit waits for another to close.
CONNECTIONS = 8000
_OTHER_FILES = 128
_EVERYWHERE = {"0.0.0.0": "127.0.0.1", "::": "::1"}


def free_address(host: str, port: int) -> tuple[str, int]:
    """The IP address and port to listen on (any free one for port 0), or OSError.

    Granian would share a port with another granian, and each would get half of the requests.
    """
    found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    family, _, _, _, address = min(found, key=lambda each: each[0] != socket.AF_INET)
    with socket.create_server(address, family=family) as probe:
        return probe.getsockname()[0], probe.getsockname()[1]


def serve(host: str, address: tuple[str, int], notice: str = "", processes: int = 1) -> None:
    """Serve until Ctrl-C or SIGTERM. The address and the notice are printed once it listens."""
    connections.close_all()  # a forked child must not share them
    server = Granian(
        "ghazara.wsgi:application",
        address=address[0],
        port=address[1],
        interface=Interfaces.ASGINL,  # its WSGI and RSGI hide a cut in a chunked body
        runtime_mode=RuntimeModes.st,
        workers=processes,
        backlog=CONNECTIONS,  # one that finds no room is tried again only a second later
        backpressure=_room_for_connections(),
        websockets=False,
        workers_kill_timeout=5,
        log_level=LogLevels.error,
    )
    greeter = multiprocessing.Lock() if processes > 1 else None  # the first to take it greets
    server.serve(target_loader=partial(_load, host, address, notice, greeter), wrap_loader=False)


def _room_for_connections() -> int:
    """Each is an open file, of which a process often starts with only 256 or 1,024."""
    if sys.platform == "win32":
        return CONNECTIONS
    import resource

    files, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = CONNECTIONS + _OTHER_FILES
    if files == resource.RLIM_INFINITY or files >= wanted:
        return CONNECTIONS
    files = wanted if most == resource.RLIM_INFINITY else min(wanted, most)
    resource.setrlimit(resource.RLIMIT_NOFILE, (files, most))
    return max(files - _OTHER_FILES, settings.SERVER_THREADS)


def _load(
    host: str, address: tuple[str, int], notice: str, greeter: Lock | None
) -> Callable[..., Awaitable[None]]:
    """Runs in the serving process, which on Windows and macOS starts with nothing imported."""
    threading.Thread(target=_die_with_parent, daemon=True).start()
    # End as a forked process does. Granian's threads abort it if Python is taken down under them.
    atexit.register(os._exit, 0)
    from ghazara.wsgi import application

    # isort: split
    from ghazara.runtime.receiver import WholeRequests  # it needs the models loaded

    gc.freeze()  # or each full collection would stop to walk through all those modules
    gc.set_threshold(20_000)  # by default it would also stop a dozen times in each request
    name = _EVERYWHERE.get(host, host)
    name = f"[{name}]" if ":" in name else name
    settings.ALLOWED_HOSTS = [*settings.ALLOWED_HOSTS, name]
    greeting = f"Ghazara is at http://{name}:{address[1]}/\n{notice}Press Ctrl-C to stop."
    if greeter is None or greeter.acquire(block=False):
        threading.Thread(target=_announce, args=(address, greeting), daemon=True).start()
    return WholeRequests(application, Threads(settings.SERVER_THREADS))


def _die_with_parent() -> None:
    # A parent that is killed outright cannot stop its child, which would keep the port.
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _announce(address: tuple[str, int], greeting: str) -> None:
    ip, port = address
    while True:
        try:
            socket.create_connection((_EVERYWHERE.get(ip, ip), port), timeout=1).close()
        except OSError:
            time.sleep(0.05)
        else:
            print(greeting, flush=True)
            return
