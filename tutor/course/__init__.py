"""Assignments: handing them out, printing their keys and marking a class."""
