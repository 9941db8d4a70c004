"""Who is in a course: rosters, join codes, accounts and their login slips."""
