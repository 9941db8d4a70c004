"""An LMS's addresses: where one leads, in a form safe to compare and to put in a header."""

import re
from collections.abc import Mapping
from urllib.parse import urlencode

# Narrower than the standard on purpose: no two URL parsers can disagree about such a host.
_ADDRESS = re.compile(
    r"(https?)://([a-z0-9_.-]+|\[[0-9a-f:]+\])(?::([0-9]{1,5}))?(?:[/?#][^\x00-\x20\x7f\\]*)?",
    re.IGNORECASE | re.ASCII,
)
_LOOPBACK = re.compile(r"http://(127(\.\d+){3}|\[::1\]|([a-z0-9-]+\.)*localhost)(:\d+)?")
_USUAL_PORTS = {"http": 80, "https": 443}


def origin_of(url: str) -> str:
    """The scheme, host and port of a web address; "" for anything else."""
    found = _ADDRESS.fullmatch(url)
    if not found:
        return ""
    scheme, host = found[1].lower(), found[2].lower()
    port = int(found[3] or _USUAL_PORTS[scheme])
    if not 0 < port < 65536:
        return ""
    return f"{scheme}://{host}" + ("" if port == _USUAL_PORTS[scheme] else f":{port}")


def is_secure_address(url: str) -> bool:
    """HTTPS, as LTI requires, or plain HTTP that never leaves this machine."""
    origin = origin_of(url)
    return origin.startswith("https://") or bool(_LOOPBACK.fullmatch(origin))


def with_query(url: str, query: Mapping[str, str]) -> str:
    """Moodle's addresses come with a query of their own."""
    address = url.partition("#")[0]
    return address + ("&" if "?" in address else "?") + urlencode(query)
