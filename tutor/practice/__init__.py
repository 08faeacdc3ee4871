"""The quiz, what it remembers, and what it offers next."""
