"""The OpenID Connect login, and the checks that a launch must pass.

The library judges the message. State, nonce and token are checked here, because it accepts a
replay, allows no clock skew, ignores `azp` and never refetches a cached key set.
"""

import hashlib
import secrets
from collections.abc import Mapping
from datetime import timedelta
from typing import Any

import jwt
import requests
from django.core.cache import cache
from django.utils import timezone
from pylti1p3.exception import LtiException
from pylti1p3.message_validators.deep_link import DeepLinkMessageValidator
from pylti1p3.message_validators.resource_message import ResourceMessageValidator

from ghazara.lti.calls import GuardedSession
from ghazara.lti.claims import LTI, Claims, identifier
from ghazara.lti.models import Handshake, Platform
from ghazara.lti.origins import with_query
from ghazara.lti.refusals import RefusalError

LIFETIME = timedelta(minutes=10)
SKEW_SECONDS = 60
_KEYS_SECONDS = 15 * 60
_ALGORITHMS = ["RS256", "RS384", "RS512"]
_LOGIN_FIELDS = ("iss", "client_id", "lti_deployment_id", "login_hint", "lti_message_hint")
_LONGEST_HINT = 16_000


def begin(asked: Mapping[str, Any]) -> Handshake:
    """Answer a third-party login. Its `target_link_uri` is unsigned, so it is never followed."""
    login = {name: asked[name] for name in _LOGIN_FIELDS if asked.get(name)}
    readable = all(identifier(login, name, _LONGEST_HINT) for name in login)
    if not (readable and "iss" in login and "login_hint" in login):
        raise RefusalError("malformed")
    platforms = list(Platform.objects.filter(active=True, issuer=login["iss"]))
    if "client_id" in login:
        platforms = [each for each in platforms if each.client_id == login["client_id"]]
    elif len(platforms) > 1:
        platforms = [p for p in platforms if login.get("lti_deployment_id") in p.deployment_ids]
    if len(platforms) != 1:
        raise RefusalError("unknown_platform")
    Handshake.objects.filter(made_at__lt=timezone.now() - LIFETIME).delete()
    return Handshake.objects.create(
        state=secrets.token_hex(16), nonce=secrets.token_hex(16), platform=platforms[0], login=login
    )


def authentication_url(handshake: Handshake, redirect_uri: str) -> str:
    platform = handshake.platform
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": redirect_uri,
        "state": handshake.state,
        "nonce": handshake.nonce,
    } | {name: hint for name, hint in handshake.login.items() if name.endswith("_hint")}
    return with_query(platform.login_url, query)


def waiting(state: str) -> Handshake:
    if not state.isalnum():
        raise RefusalError("malformed")
    fresh = Handshake.objects.filter(made_at__gte=timezone.now() - LIFETIME, platform__active=True)
    if handshake := fresh.select_related("platform").filter(state=state).first():
        return handshake
    raise RefusalError("spent")


def unverified(token: str) -> Claims:
    """Fit only for choosing the language of a refusal."""
    try:
        return jwt.decode(token, options={"verify_signature": False})
    except (jwt.PyJWTError, ValueError):
        return {}


def finish(handshake: Handshake, token: str) -> Claims:
    """The launch's claims, for the one request that spends the handshake."""
    platform = handshake.platform
    claims = _decoded(platform, token)
    others = isinstance(claims["aud"], list) and len(set(claims["aud"])) > 1
    if others or claims.get("azp", platform.client_id) != platform.client_id:
        raise RefusalError("audience")
    if claims["nonce"] != handshake.nonce:
        raise RefusalError("spent")
    if not Handshake.objects.filter(pk=handshake.pk).delete()[0]:
        raise RefusalError("spent")
    deployment = identifier(claims, LTI + "deployment_id")
    if deployment not in platform.deployment_ids:
        raise RefusalError("deployment", deployment)
    if not (identifier(claims, "sub") and _is_understood(claims)):
        raise RefusalError("malformed")
    return claims


def _is_understood(claims: Claims) -> bool:
    validators = (ResourceMessageValidator(), DeepLinkMessageValidator())
    try:
        return any(each.can_validate(claims) and each.validate(claims) for each in validators)
    except (LtiException, AttributeError):  # the library takes every claim's type on trust
        return False


def _decoded(platform: Platform, token: str) -> Claims:
    try:
        return jwt.decode(
            token,
            _key(platform, jwt.get_unverified_header(token).get("kid")),
            algorithms=_ALGORITHMS,
            audience=platform.client_id,
            issuer=platform.issuer,
            leeway=SKEW_SECONDS,
            options={"require": ["exp", "iat", "nonce", "sub"]},
        )
    except (jwt.ExpiredSignatureError, jwt.ImmatureSignatureError):
        raise RefusalError("expired") from None
    except (jwt.InvalidAudienceError, jwt.InvalidIssuerError):
        raise RefusalError("audience") from None
    except (jwt.InvalidSignatureError, jwt.InvalidAlgorithmError, jwt.InvalidKeyError):
        raise RefusalError("signature") from None
    except (jwt.PyJWTError, ValueError, TypeError, OverflowError):
        raise RefusalError("malformed") from None


def _key(platform: Platform, kid: str | None) -> Any:
    name = "lti-keys-" + hashlib.sha256(platform.keys_url.encode()).hexdigest()
    keys = cache.get(name, {})
    if kid not in keys:
        keys = _published_keys(platform)
        cache.set(name, keys, _KEYS_SECONDS)
    if kid not in keys:
        raise RefusalError("signature")
    public = {field: keys[kid].get(field) for field in ("kty", "n", "e")}
    return jwt.algorithms.RSAAlgorithm.from_jwk(public)


def _published_keys(platform: Platform) -> dict[str, Any]:
    try:
        with GuardedSession(platform.origins) as session:
            reply = session.get(platform.keys_url)
        reply.raise_for_status()
        return {key.get("kid"): key for key in reply.json()["keys"] if key.get("kty") == "RSA"}
    except (requests.RequestException, KeyError, TypeError, AttributeError, RecursionError):
        raise RefusalError("no_keys") from None
