# reserved_column.yaml:11: "format" has a meaning of its own in every report. Choose another name.
- {role: owner, title: Owner, says: An owner., acts_for: unit}
- {role: auditor, title: Auditor, says: An auditor.}
- {channel: board, title: Board, says: A board.}
- report: sizes
  title: Sizes
  says: Sizes.
  published_on: board
  for_each: unit
  audience: auditor
  columns: {format: pmax}
