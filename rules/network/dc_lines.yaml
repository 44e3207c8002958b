- table: dc_lines
  defines: dc_line
  says: Lossless DC lines, whose flow the market chooses. Between BAAs, trade over one also needs a transfer path.
  columns:
    sending_node: {says: The end that a positive flow leaves., refers: node}
    receiving_node: {says: The end that a positive flow reaches., refers: node}
    dc_limit: {says: The most that can be sent., unit: MW, minimum: 0}
    dc_reverse_limit: {says: The most that can be sent back. Blank means the same., unit: MW, fill: dc_limit, minimum: 0}

- table: dc_line_derates
  keys: [dc_line, direction, hour]
  says: Hourly limits that replace a DC line's own. Up is from the sending node.
  columns:
    mw: {says: The most that can be sent that way., unit: MW, minimum: 0}
