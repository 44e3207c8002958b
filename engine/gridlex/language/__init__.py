"""The expression language: parsing, checking and evaluation."""
