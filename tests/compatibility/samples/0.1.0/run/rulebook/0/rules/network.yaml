- {table: baas, defines: baa, says: The areas.}
- table: nodes
  defines: node
  says: The buses.
  columns:
    baa: {says: Its area.}
    load: {says: Its demand., unit: MW, default: 0}
- table: branches
  defines: branch
  says: The lines.
  columns:
    from_node: {says: One end., refers: node}
    to_node: {says: The other end., refers: node}
    reactance: {says: Its reactance., default: 0.1}
    tap: {says: Its turns ratio., default: 1}
    phase_shift: {says: Its angle., unit: degree, default: 0}
    in_service: {says: Whether it is closed., default: true}
    rating: {says: Its limit., unit: MW}
    emergency_rating: {says: Its limit after a loss., unit: MW, fill: rating}
- {table: contingencies, defines: contingency, says: The losses.}
- {table: contingency_branches, keys: [contingency, branch], says: What each loss opens.}
- {parameter: base_mva, basis: practice, says: The power base., unit: MW, value: 100}
