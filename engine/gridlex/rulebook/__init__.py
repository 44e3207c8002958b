"""Rule and spec files as validated objects that know their file and line."""
