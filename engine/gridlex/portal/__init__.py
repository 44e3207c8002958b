"""The portal: reports, displays and forms, as pages and as an API."""
