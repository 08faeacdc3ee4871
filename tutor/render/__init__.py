"""Problems, solutions and keys as documents, and documents as terminal text, Markdown, HTML or PDF."""
