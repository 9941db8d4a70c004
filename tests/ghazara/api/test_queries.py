"""What a class's answers ask of the database. A request's first query finds its key."""

from grading.submissions.tasks import mark_submissions
from tests.queries import queries


def test_submitting_to_an_exam_and_polling(lms):
    exam = lms.set_work(preset="exam", feedback="at_once")
    attempt = lms.start(assignment=exam["id"]).json()
    lms.submit(attempt, {"Q": "98"})  # the first also fetches the problem
    with queries(3):
        submission = lms.submit(attempt, {"Q": "99"}).json()
    with queries(3):
        assert lms.marks(submission).json()["status"] == "queued"
    mark_submissions(submission["id"])
    with queries(5):
        assert lms.marks(submission).json()["score"] == 0
