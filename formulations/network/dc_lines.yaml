- variable: dc_flow
  basis: practice
  says: What a DC line carries from its sending node, which no contingency or reserve deployment changes.
  for_each: [dc_line, hour]
  unit: MW
  lower: -unlimited

- constraint: dc_flow_within_limit
  basis: practice
  says: A DC line stays within the hour's limit in each direction, or else its usual one.
  for_each: [dc_line, direction, hour]
  holds: direction_sign * dc_flow <= default(dc_line_derates[mw], dc_limit if direction == "up" else dc_reverse_limit)
  shadow_price: dc_line_price

- derive: dc_terminal
  basis: practice
  says: A DC line takes its flow from one node and delivers it to the other.
  for_each: [node, dc_line]
  where: sending_node != receiving_node and node in [sending_node, receiving_node]
  value: 1 if node == receiving_node else -1

- derive: dc_injection
  basis: practice
  says: What DC lines put into the AC network at each node.
  for_each: [node, hour]
  value: sum(dc_terminal * dc_flow, over=dc_terminal)
