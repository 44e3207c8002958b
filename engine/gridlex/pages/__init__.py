"""What is written for people to read: pages of rules and charts, and the guides to the input tables."""
