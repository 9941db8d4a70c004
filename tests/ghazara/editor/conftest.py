from tests.exercises.conftest import instructor, student, template  # noqa: F401
