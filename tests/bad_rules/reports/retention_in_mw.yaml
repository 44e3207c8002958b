# retention_in_mw.yaml:12: "retention" mixes MW with day.
- {role: owner, title: Owner, says: An owner., acts_for: unit}
- {role: auditor, title: Auditor, says: An auditor.}
- {channel: board, title: Board, says: A board.}
- report: sizes
  title: Sizes
  says: Sizes.
  published_on: board
  for_each: unit
  audience: auditor
  columns: {size: pmax}
  retention: pmax
