"""Problems: their schema, loading, variants and references."""
