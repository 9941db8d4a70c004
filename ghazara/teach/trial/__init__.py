"""Trial answers in the preview of a draft. They are marked, and never stored."""
