#!/usr/bin/env python
"""The `ghazara` command, for a checkout."""

import sys

from ghazara.cli import main

if __name__ == "__main__":
    sys.exit(main())
