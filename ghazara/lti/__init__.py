"""The LTI 1.3 tool: the door through which an LMS sends its people. See docs/lti.md."""
