"""From a part and typed text to a verdict. Nothing here reads or writes files."""
