# comment_hides_a_term.yaml:5: # would hide the rest of the expression. Put the comment above the field.
- derive: x
  says: A value.
  for_each: unit
  value: |
    pmax  # the capacity
    - derates[lost]
