"""Builds the practice site. What runs in the browser is in `page` and `static`."""
