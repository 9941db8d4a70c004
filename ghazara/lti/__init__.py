"""The LTI 1.3 tool, through which an LMS sends its people here. See docs/lti.md."""
