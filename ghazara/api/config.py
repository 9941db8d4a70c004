"""The API's share of the settings. It imports nothing, because the settings import it."""

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["ghazara.api.authentication.KeyAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["ghazara.api.authentication.HasKey"],
    "DEFAULT_PARSER_CLASSES": ["rest_framework.parsers.JSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "ghazara.api.errors.error_reply",
}

SPECTACULAR_SETTINGS = {
    "TITLE": "Ghazara",
    "DESCRIPTION": "Set a pipe-flow problem to a student, send the answers, and read the marks.",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
}
