"""Workflows: statecharts whose state is a replay of the event log."""
