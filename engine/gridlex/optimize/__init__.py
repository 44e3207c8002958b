"""Compiles a model to one sparse matrix, solves it, and prices it."""
