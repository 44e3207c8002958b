# tab.yaml:3: this is not valid YAML: found a tab character that violates indentation. Replace the tab here with ordinary spaces.
- derive: x
	says: A value.
