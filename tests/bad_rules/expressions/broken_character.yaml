# broken_character.yaml:5: a quoted text holds half of a character. Type the character itself.
- derive: x
  says: A value.
  for_each: unit
  value: '"\ud800"'
