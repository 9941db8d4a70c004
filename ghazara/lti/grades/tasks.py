"""The delivery worker's task, and the scan that queues it."""

import logging
import time

from django.db import close_old_connections

from ghazara.celery import delivery
from ghazara.lti.grades.comparison import scan
from ghazara.lti.grades.delivery import send_due, waiting_platforms

logger = logging.getLogger(__name__)

SCAN_SECONDS = 3


@delivery.task(name="lti.deliver_grades")  # type: ignore[untyped-decorator]
def deliver_grades(platform_id: int) -> None:
    """Give a platform one turn, and queue its next behind the other platforms."""
    try:
        if send_due(platform_id):
            deliver_grades.delay(platform_id)
    except Exception:
        logger.exception("The grades for platform %s wait for the next scan", platform_id)


def keep_scanning() -> None:
    """Scan for ever, outliving any failure of the database or the broker."""
    while True:
        time.sleep(SCAN_SECONDS)
        try:
            close_old_connections()
            scan()
            for platform_id in waiting_platforms():
                deliver_grades.delay(platform_id)
        except Exception as error:
            logger.warning("The scan for grades failed and will run again: %s", error)
