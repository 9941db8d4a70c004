"""One installation of each shape, shared between the faults."""

import pytest

from tests.ghazara.faults.exam import Exam
from tests.ghazara.faults.production import Production
from tests.servers import own_database, own_redis


@pytest.fixture(scope="module")
def production(new_installation, tmp_path_factory):
    with (
        own_database() as database,
        own_redis(tmp_path_factory.mktemp("redis")) as redis,
        new_installation() as installation,
    ):
        yield Production(installation, database, redis)


@pytest.fixture(scope="module")
def embedded(new_installation):
    with new_installation() as installation:
        yield Exam(installation)
