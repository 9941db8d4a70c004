"""The product's settings, with one more address: the bare view."""

from ghazara.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.load.bare"
