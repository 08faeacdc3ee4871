"""Models estimated from data."""
