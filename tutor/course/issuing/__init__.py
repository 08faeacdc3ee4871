"""Giving each student their numbers, worksheet and answer sheet, and writing the keys."""
