# reads_a_variable.yaml:5: a report cannot read output, which a model decides. Read what its stage publishes.
- {role: owner, title: Owner, says: An owner., acts_for: unit}
- {role: auditor, title: Auditor, says: An auditor.}
- {channel: board, title: Board, says: A board.}
- report: sizes
  title: Sizes
  says: Sizes.
  published_on: board
  for_each: unit
  audience: auditor
  columns: {size: output}
