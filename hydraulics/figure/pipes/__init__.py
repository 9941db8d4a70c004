"""The textbook diagram of a system of tanks, pipes and pumps."""
