# case_without_value.yaml:5: cases: a case has "when" and "then", or else only "otherwise".
- derive: x
  says: A value.
  cases:
    - when: true
      then:
