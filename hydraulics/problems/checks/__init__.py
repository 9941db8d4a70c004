"""What is wrong with a problem as written, before any numbers are drawn."""
