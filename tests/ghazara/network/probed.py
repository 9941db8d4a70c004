"""Django's command and our settings, with `probes` for addresses.

Serving processes start from nothing, as they do on Windows and macOS.
"""

import multiprocessing

from django.core.management import execute_from_command_line

from ghazara.settings import *  # noqa: F403

ROOT_URLCONF = "tests.ghazara.network.probes"

if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    execute_from_command_line()
