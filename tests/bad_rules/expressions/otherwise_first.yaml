# otherwise_first.yaml:5: "otherwise" must be the last case.
- derive: x
  says: A value.
  cases:
    - {otherwise: 1}
    - {when: true, then: 2}
