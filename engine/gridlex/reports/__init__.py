"""Reports: their rows as published, and the one gate through which anyone reads them."""
