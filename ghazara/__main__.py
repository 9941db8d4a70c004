"""`python -m ghazara`, for when the `ghazara` command is not on the path."""

import sys

from ghazara.cli import main

if __name__ == "__main__":
    sys.exit(main())
