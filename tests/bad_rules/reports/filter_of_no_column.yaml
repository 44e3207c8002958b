# filter_of_no_column.yaml:16: what this display shows has no "hour".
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
- display: page
  title: Page
  says: A page.
  menu: Pages
  filters: hour
  panels: [{table: sizes}]
