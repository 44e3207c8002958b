"""Static pages: the traceability site and the comparison of two runs."""
