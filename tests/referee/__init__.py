"""A second statement of the markets, written from the documents, which judges what a run publishes.

It reads a case's tables, a run's parameters and its published tables, and nothing of the rulebook.
"""
