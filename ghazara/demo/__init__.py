"""What `ghazara demo` sets up: two sample accounts, and a course with simulated work."""

from ghazara.demo.course import demo_course
from ghazara.demo.logins import Login, demo_logins

__all__ = ["Login", "demo_course", "demo_logins"]
