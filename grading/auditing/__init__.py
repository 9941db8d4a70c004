"""The whole audit of a problem, with the marker and the figure, in this process or another."""
