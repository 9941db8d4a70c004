"""Keeping secrets out of the log, whichever library writes the line or raises the error."""

import logging
import re

# The first group of each is kept, and the rest is hidden.
_SECRETS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(/api/v1/launch/|/lti/choose/)[\w-]+",
        r"(://[^\s/:@]*:)\S*(?=@)",  # the password in a database's or Redis's address
        r"(\?)[\w.%-]+=[^\s\"]*[^\s\"'\]):,]",  # any query
        r"(\bBearer )[^\s'\"]+",
        r"()\beyJ[\w-]+\.[\w-]+\.[\w-]*",  # a JSON web token
        r"((?:password|secret|_token)['\"]?(?:=|(?<=['\"]): ?))(?:'[^']*'|\"[^\"]*\"|[^\s&]+)",
        r"(Key \(session_key\)=|Failing row contains ).*",  # PostgreSQL quotes what it refuses
    )
]


class DiscreetFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        text = super().format(record)
        for secret in _SECRETS:
            text = secret.sub(r"\1***", text)
        return text
