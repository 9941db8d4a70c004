"""Why an LMS's request is turned away, in words for the person who sees it."""

from django.utils.translation import gettext_lazy as _

_REASONS = {
    "malformed": (400, _("The LMS sent a request that is incomplete or cannot be read.")),
    "unknown_platform": (403, _("This LMS is not registered here. Tell its administrator.")),
    "spent": (403, _("This request was used already, or is too old. Open the link again.")),
    "expired": (403, _("This request has expired, or a server’s clock is wrong. Try again.")),
    "signature": (403, _("The request does not carry the signature of the registered LMS.")),
    "audience": (403, _("The request comes from another LMS, or is meant for another tool.")),
    "deployment": (403, _("This deployment ID is not registered here. Tell the administrator.")),
    "no_keys": (424, _("The LMS’s public keys could not be fetched. Try again in a while.")),
    "declined": (403, _("The LMS did not confirm who you are. Log in to it and try again.")),
    "no_context": (400, _("Open Ghazara from inside a course of the LMS.")),
    "no_role": (403, _("The LMS lists you as neither a student nor an instructor of this course.")),
    "not_instructor": (403, _("Only an instructor of the course can choose its content.")),
    "account": (403, _("This account cannot be entered from an LMS. Tell the administrator.")),
    "return_url": (403, _("This address of the LMS is not registered. Tell the administrator.")),
    "signed_out": (403, _("You are logged out. Open the link in your LMS again.")),
    "invitation": (403, _("This registration address is used or has expired. Make a new one.")),
    "issuer": (400, _("The LMS’s issuer does not match the address of its configuration.")),
    "registration": (424, _("The LMS did not complete the registration. Make a new address.")),
    "registered": (409, _("This LMS is registered already, with the same client ID.")),
}


class RefusalError(Exception):
    """`detail` is for the LMS's administrator: an id or address, shown as it is."""

    def __init__(self, code: str, detail: str = "") -> None:
        super().__init__(code)
        self.code, self.detail = code, detail
        self.status, self.message = _REASONS[code]
