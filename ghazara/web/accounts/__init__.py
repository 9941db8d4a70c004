"""What a student does for their own account, with no mail server and no administrator."""
