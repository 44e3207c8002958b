# panel_of_no_report.yaml:16: there is no report "size". Did you mean "sizes"?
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
  panels: [{table: size}]
