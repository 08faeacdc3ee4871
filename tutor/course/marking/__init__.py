"""From submissions to marks: whose each is, which counts, and what it earns."""
