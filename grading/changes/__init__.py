"""Every change to a course. Each is planned, then applied, and logged: see `plans`."""
