"""A picture in a file and in a backup, through the real commands."""

import json

from hydraulics.problems import dump
from tests.ghazara.runtime.test_backups import run
from tests.pictures import PICTURED, PUBLISH

EXPORT = """
from exercises.authoring.pictures import GRACE, sweep
from exercises.models import Picture, Version
from hydraulics.problems import dump
assert Picture.objects.get().published
Picture.objects.update(published=False, wanted_at=Picture.objects.get().wanted_at - 2 * GRACE)
sweep()  # which must find it in its draft
Picture.objects.update(published=True)
print(dump(Version.objects.get(template__slug="pictured").problem).partition("\\npicture: ")[2])
"""


def test_the_commands_need_only_the_file(installation):
    (installation.folder / "problem.yaml").write_text(dump(PICTURED), encoding="utf-8")
    assert json.loads(run(installation, "audit", "problem.yaml"))["faults"] == []
    line = json.loads(run(installation, "variants", "problem.yaml"))
    line["answers"] = {"Q": f"{line['reference']['Q']} m3/s"}
    (installation.folder / "answers.jsonl").write_text(json.dumps(line))
    assert json.loads(run(installation, "mark", "answers.jsonl"))["score"] == 1
    assert "A tank drains" in run(installation, "export", "problem.yaml")
    assert not installation.data.exists()


def test_a_backup_carries_it_to_postgresql_and_back(installation, postgres):
    (installation.folder / "problem.yaml").write_text(dump(PICTURED), encoding="utf-8")
    installation.initialise()
    run(installation, "shell", "-v0", "-c", PUBLISH)
    run(installation, "backup", "0.gz")
    sites = [{"DATABASE_URL": postgres}, {"GHAZARA_DATA": str(installation.folder / "other")}]
    for number, site in enumerate(sites):
        run(installation, "restore", f"{number}.gz", **site)
        picture = run(installation, "shell", "-v0", "-c", EXPORT, **site)
        assert picture.strip() == dump(PICTURED).partition("\npicture: ")[2].strip()
        run(installation, "backup", f"{number + 1}.gz", **site)
