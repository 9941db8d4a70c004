"""A problem's sets of numbers: their answers, how they are drawn, and their audit."""
