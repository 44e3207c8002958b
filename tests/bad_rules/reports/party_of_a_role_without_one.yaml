# party_of_a_role_without_one.yaml:10: list auditor with "all".
- {role: owner, title: Owner, says: An owner., acts_for: unit}
- {role: auditor, title: Auditor, says: An auditor.}
- {channel: board, title: Board, says: A board.}
- report: sizes
  title: Sizes
  says: Sizes.
  published_on: board
  for_each: unit
  audience: {auditor: unit}
  columns: {size: pmax}
