"""Gridlex: an executable rulebook for the California ISO's markets."""
