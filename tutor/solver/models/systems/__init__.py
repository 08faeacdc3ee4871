"""Systems of independent units."""
