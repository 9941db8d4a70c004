"""Students who keep answering while something breaks."""

import itertools
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

from tests.ghazara.faults.exam import WRONG, stopwatch
from tests.processes import eventually

WRITERS = 2


class Stream:
    def __init__(self, exam):
        self.exam = exam
        self.assignment = exam.assign()
        self.marks, self.grades = {}, {}
        self.writers = []
        self.hurry, self.over = threading.Event(), threading.Event()

    def write(self):
        for ends_right in itertools.cycle([True, False]):
            student = self.exam.seat(self.assignment)
            self.marks[self.exam.submit(student, WRONG)] = [0]
            if ends_right:
                self.marks[self.exam.submit(student, student.right)] = [1]
            self.grades[student.name] = 10 if ends_right else 0
            # A trickle between the faults, so that a slow machine is not buried.
            self.hurry.wait(2)
            if self.over.is_set():
                return

    def flow(self, count=6):
        """Wait until this many more submissions are acknowledged."""
        goal = len(self.marks) + count
        self.hurry.set()
        eventually(lambda: len(self.marks) >= goal or any(w.done() for w in self.writers))
        self.hurry.clear()

    def end(self):
        self.over.set()
        self.hurry.set()


@contextmanager
def stream(exam, fault):
    """Afterwards, just what was acknowledged is stored, with one mark each and the right grade."""
    students = Stream(exam)
    with ThreadPoolExecutor(WRITERS) as pool:
        students.writers = [pool.submit(students.write) for _ in range(WRITERS)]
        try:
            students.flow()
            yield students
            with stopwatch(f"All marked after {fault}"):
                students.flow()
                students.end()
                for writer in students.writers:
                    writer.result()
                exam.wait_for_marks()
        finally:
            students.end()
    assert exam.marks(students.assignment) == students.marks
    assert exam.grades(students.assignment) == students.grades
