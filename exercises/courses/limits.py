"""The most that an assignment or an extension may have, however it is set."""

MAX_PROBLEMS = 50
MAX_POINTS = 1000
MAX_DAYS = 365
MAX_MINUTES = 10_000
MAX_TRIES = 1000
MAX_CODE = 40  # characters of an access code
MAX_TIME_FACTOR = 5
# Late days and extensions are added to a time, so it cannot be at the calendar's end.
YEARS = range(1970, 3000)
TYPED_YEARS = range(2000, 2201)  # in a form, any other is a slip of the finger
