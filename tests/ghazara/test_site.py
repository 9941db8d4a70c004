import gettext
import gzip
import os
from concurrent.futures import ThreadPoolExecutor

from django.contrib.auth import authenticate
from django.db import OperationalError, connection

from ghazara.demo import demo_logins
from ghazara.runtime.environment import secret_key
from ghazara.runtime.translations import locale_folder


def test_tests_keep_off_the_developers_data(settings):
    assert settings.DATA_FOLDER.name.startswith("ghazara-tests-"), "pytest needs tests.settings"
    assert not settings.REDIS_URL


def test_everyone_gets_the_same_private_key(tmp_path):
    with ThreadPoolExecutor(16) as pool:
        [key] = set(pool.map(secret_key, [tmp_path] * 16))
    [path] = tmp_path.iterdir()
    assert len(key) >= 50
    assert os.name == "nt" or path.stat().st_mode & 0o777 == 0o600


def test_a_checkout_compiles_a_missing_or_stale_catalogue(tmp_path):
    assert locale_folder(tmp_path / "ghazara") == tmp_path / "ghazara/locale"
    (tmp_path / "manage.py").touch()
    source = tmp_path / "locale/ar/LC_MESSAGES/django.po"
    source.parent.mkdir(parents=True)
    for word in ("أنبوب", "الأنبوب"):
        source.write_text(f'msgid "pipe"\nmsgstr "{word}"\n', encoding="utf-8")
        assert locale_folder(tmp_path / "ghazara") == tmp_path / "locale"
        with source.with_suffix(".mo").open("rb") as file:
            assert gettext.GNUTranslations(file).gettext("pipe") == word
        os.utime(source.with_suffix(".mo"), (0, 0))


def test_health_follows_the_database(db, client):
    def down(*query):
        raise OperationalError

    assert client.get("/healthz").status_code == 200
    with connection.execute_wrapper(down):
        assert client.get("/healthz").status_code == 503
        assert "ghazara_database_up 0" in client.get("/metrics").text


def test_static_files_are_compressed_and_cacheable(db, client):
    url, accept = "/static/admin/css/base.css", {"Accept-Encoding": "gzip"}
    reply = client.get(url, headers=accept)
    assert gzip.decompress(reply.getvalue()) == client.get(url).getvalue()
    assert "max-age=3600" in reply["Cache-Control"]
    again = client.get(url, headers=accept | {"If-None-Match": reply["ETag"]})
    assert (again.status_code, again.getvalue()) == (304, b"")
    assert len(client.get(url, headers=accept | {"Range": "bytes=0-9"}).getvalue()) == 10


def test_pages_are_compressed_self_contained_and_switch_language(db, client):
    client.post("/i18n/setlang/", {"language": "ar"})
    reply = client.get("/admin/login/", headers={"Accept-Encoding": "gzip"})
    assert b'dir="rtl"' in gzip.decompress(reply.content)
    assert "default-src 'self'" in reply["Content-Security-Policy"]


def test_demo_logins_work_again_and_spare_real_accounts(db, django_user_model):
    django_user_model.objects.create_user("instructor", password="their own")
    logins = demo_logins()
    django_user_model.objects.filter(username="student").update(password="changed")
    assert demo_logins() == logins
    assert [authenticate(**login._asdict()).is_staff for login in logins.values()] == [False, True]
    assert not authenticate(username="instructor", password="their own").is_staff
