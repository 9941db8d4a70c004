"""From marks to grades, and the table of a class's grades."""
