# unknown_role.yaml:10: there is no role "ownr". Did you mean "owner"?
- {role: owner, title: Owner, says: An owner., acts_for: unit}
- {role: auditor, title: Auditor, says: An auditor.}
- {channel: board, title: Board, says: A board.}
- report: sizes
  title: Sizes
  says: Sizes.
  published_on: board
  for_each: unit
  audience: {ownr: unit}
  columns: {size: pmax}
