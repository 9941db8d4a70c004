import pytest
from kombu.exceptions import OperationalError

from ghazara.celery import RECONNECT_SECONDS, app


def test_a_worker_looks_for_redis_as_often_however_long_it_has_been_away(redis, monkeypatch):
    port, _never_started = redis
    monkeypatch.setattr("kombu.utils.functional.sleep", lambda _: None)
    pauses = []
    with (
        app.connection_for_read(f"redis://127.0.0.1:{port}/0") as connection,
        pytest.raises(OperationalError),
    ):
        connection.ensure_connection(lambda _, pause: pauses.append(pause), 20)
    assert pauses == [RECONNECT_SECONDS] * 20
