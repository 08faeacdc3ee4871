"""Checks a bank as its author would: by solving, grading and rendering every problem many times."""
