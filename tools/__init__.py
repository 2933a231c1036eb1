"""Tools for those who work on the suite. They are not in the wheel."""
