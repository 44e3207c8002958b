"""Reading and writing tables, and the trade-day calendar."""
