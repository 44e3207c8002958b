"""Says why a number in a run is what it is."""
