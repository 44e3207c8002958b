"""Runs the stages of a case, and keeps the result as a folder."""
