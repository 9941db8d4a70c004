"""Open edX's LTI platform code, imported without the rest of Open edX.

lti-consumer-xblock is AGPL, so only tests import it. Its LTI 1.3 modules need just attrs, Django
and PyJWT, once the XBlock, the feature flags, the tracing and the cache have stand-ins.
"""

import hashlib
import sys
from importlib import import_module
from importlib.util import find_spec
from types import SimpleNamespace
from unittest.mock import Mock

import pytest


class _Cache(dict):
    def set_all_tiers(self, key, value, **_):
        self[key] = value

    def get_cached_response(self, key):
        return SimpleNamespace(is_found=key in self, value=self.get(key))


def _cache_key(**parts):
    return hashlib.sha256(repr(sorted(parts.items())).encode()).hexdigest()


def load():
    """The classes that a platform is made of. Skips the test when they are not installed."""
    if "lti_consumer" not in sys.modules:
        if find_spec("lti_consumer") is None:
            pytest.skip("lti-consumer-xblock is not installed (pip install --no-deps)")
        sys.modules.update(
            {
                "lti_consumer.apps": Mock(),
                "lti_consumer.lti_xblock": Mock(),
                "lti_consumer.plugin.compat": Mock(),
                "edx_django_utils.monitoring": Mock(function_trace=lambda _: lambda code: code),
                "edx_django_utils.cache": Mock(get_cache_key=_cache_key, TieredCache=_Cache()),
            }
        )
    consumer = import_module("lti_consumer.lti_1p3.consumer")
    consumer.settings = SimpleNamespace(PLATFORM_NAME="Loopback LMS")
    return SimpleNamespace(
        Consumer=consumer.LtiAdvantageConsumer,
        LaunchData=import_module("lti_consumer.data").Lti1p3LaunchData,
        roles=consumer.constants.LTI_1P3_CONTEXT_ROLE_MAP,
    )
