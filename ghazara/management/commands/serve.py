import os
import socket
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from ghazara.runtime.database import require_initialised
from ghazara.runtime.server import free_address, serve

LOOPBACK = "127.0.0.1"
MAX_PROCESSES = 64
# One process uses one core, which a thousand students in a minute all but fill.
USUAL_PROCESSES = min(os.cpu_count() or 1, 2)


class Command(BaseCommand):
    help = "Run the web server. Without REDIS_URL it also marks submissions."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--port", type=int, default=8000, help="default 8000; 0 picks one")
        parser.add_argument("--host", default=LOOPBACK, help=f"default {LOOPBACK}")
        parser.add_argument(
            "--processes",
            type=int,
            default=USUAL_PROCESSES,
            help=f"default {USUAL_PROCESSES}; one for each core",
        )

    def handle(self, *args: Any, host: str, port: int, processes: int, **options: Any) -> None:
        if not 1 <= processes <= MAX_PROCESSES:
            raise CommandError(f"--processes must be from 1 to {MAX_PROCESSES}.")
        if not 0 <= port <= 65535:
            raise CommandError("--port must be from 0 to 65535.")
        try:
            address = free_address(host, port)
        except (socket.gaierror, UnicodeError) as error:
            raise CommandError(f"--host {host!r} is not an address.") from error
        except OSError as error:
            raise CommandError(
                f"Cannot listen on {host}, port {port} ({os.strerror(error.errno or 0)}). "
                "Choose another with --port or --host."
            ) from error
        serve(host, address, self.prepare(), processes)

    def prepare(self) -> str:
        """Get ready to serve, and return any lines to print under the address."""
        require_initialised()
        return ""
