"""Lets `python -m gridlex` stand for the command."""

from gridlex.cli import main

main()
