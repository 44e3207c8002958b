# yaml_tag.yaml:5: YAML tags are not allowed.
- derive: x
  says: A value.
  for_each: unit
  value: !!python/object/apply:os.getcwd []
