"""Programs that run beside a library under test, in its environment.

They cannot import authspec, and must work on Python 3.7, which old releases may need.
"""
