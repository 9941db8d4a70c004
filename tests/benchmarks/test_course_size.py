import pytest

from benchmarks.classroom import addresses, build_course
from benchmarks.course_size import queries
from grading.models import Grade


@pytest.mark.slow
def test_a_larger_class_takes_no_more_queries(client, library, instructor):
    client.force_login(instructor)
    small, large = (
        {
            name: queries(client, url)
            for name, url in addresses(build_course(size, instructor)).items()
        }
        for size in (12, 120)
    )
    assert small == large
    assert Grade.objects.filter(score__gt=0.8).count() == 4 * (12 + 120)
