"""What the editor guesses so that an author need not type it. Needs no Django."""
