"""What the pages of more than one door share."""
