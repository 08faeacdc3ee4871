"""Diagrams of systems and plots of lives: laid out, and drawn as text or SVG."""
