"""Answers, from the box that they are typed in to the worker that marks them."""
