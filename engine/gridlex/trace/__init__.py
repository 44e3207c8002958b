"""Evidence: scenarios, the status of each requirement, and the tools that question a result."""
