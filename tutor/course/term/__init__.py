"""A term: several assignments combined into one mark."""
