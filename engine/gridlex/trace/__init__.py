"""Evidence: scenarios, mutation tests, and the status of each requirement."""
