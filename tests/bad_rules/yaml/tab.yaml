# tab.yaml:3: this is not valid YAML: found a tab character that violates indentation. Check the indentation, and put quotes around text that holds a colon or starts with a brace.
- derive: x
	says: A value.
