"""An assignment packaged for another system."""
