"""The tool's own key pair."""

from typing import Any

from pylti1p3.dynamic_registration import generate_key_pair
from pylti1p3.registration import Registration

from ghazara.lti.models import Platform, ToolKey

_ROW = 1


def _tool_key() -> ToolKey:
    """Made on first use. Of servers that race, the first to insert the row wins for all."""
    if key := ToolKey.objects.filter(pk=_ROW).first():
        return key
    private, public = generate_key_pair(2048)
    pair = {"private_pem": private, "public_pem": public}
    return ToolKey.objects.get_or_create(pk=_ROW, defaults=pair)[0]


def public_keys() -> dict[str, Any]:
    return {"keys": [Registration.get_jwk(_tool_key().public_pem)]}


def registration_of(platform: Platform) -> Registration:
    """The platform and our key, as the library wants them for signing."""
    key = _tool_key()
    return (
        Registration()
        .set_issuer(platform.issuer)
        .set_client_id(platform.client_id)
        .set_auth_token_url(platform.token_url)
        .set_auth_audience(platform.audience)
        .set_tool_private_key(key.private_pem)
        .set_tool_public_key(key.public_pem)
    )
