# removing_unknown.yaml:2: there is no rule "derate" to remove. Did you mean "derates"?
- remove: [derate]
