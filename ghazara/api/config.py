"""The API's share of the settings. It imports nothing, because the settings import it."""

# Twice a class of 1,000 in which everyone asks for their marks every second.
REQUESTS_A_MINUTE = 120_000

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["ghazara.api.authentication.KeyAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["ghazara.api.authentication.HasKey"],
    "DEFAULT_PARSER_CLASSES": ["rest_framework.parsers.JSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "DEFAULT_THROTTLE_CLASSES": ["ghazara.api.throttle.KeyThrottle"],
    "DEFAULT_METADATA_CLASS": None,
    "EXCEPTION_HANDLER": "ghazara.api.errors.error_reply",
}

SPECTACULAR_SETTINGS = {
    "TITLE": "Ghazara",
    "DESCRIPTION": (
        "Run a course of pipe-flow problems: enrol students, set work, send their answers and read "
        "the marks.\n\nA list comes a page at a time: follow `next`. Every refusal is an `Error`, "
        f"in the language of `Accept-Language`. A key may make {REQUESTS_A_MINUTE:,} requests a "
        "minute; past that the reply is 429, with `Retry-After`."
    ),
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
}
