"""One installation of each shape, shared between the faults."""

from contextlib import closing

import pytest

from tests.ghazara.faults.exam import Exam
from tests.ghazara.faults.production import Production
from tests.processes import Installation
from tests.servers import own_database, own_redis


@pytest.fixture(scope="module")
def production(tmp_path_factory):
    folder = tmp_path_factory.mktemp("production")
    with (
        own_database() as database,
        own_redis(folder) as redis,
        closing(Installation(folder)) as installation,
    ):
        yield Production(installation, database, redis)


@pytest.fixture(scope="module")
def embedded(tmp_path_factory):
    with closing(Installation(tmp_path_factory.mktemp("embedded"))) as installation:
        yield Exam(installation)
