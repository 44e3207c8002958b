- {dimension: sc, says: A seller.}
- {role: public, title: The public, says: Anyone., knows: [prices]}
- {role: operator, title: Operator, says: Sees all., sees_everything: true}
- {role: seller, title: Seller, says: An SC., acts_for: sc, owns: {resource: sc, sc: sc}}
- {role: area, title: Area, says: A BAA., acts_for: baa}
- {role: regulator, title: Regulator, says: A regulator.}
- {channel: open_data, title: Open data, says: For anyone., layout: oasis}
- {channel: own_data, title: Own data, says: For one party.}
- {parameter: file_format, says: The format., choices: [csv, xlsx, parquet], value: csv}
- {stage: reporting, says: Publishes., after: clearing, runs_alone: true, reports: file_format}

- report: node_prices
  title: Prices
  says: The price at each node.
  published_on: open_data
  audience: public
  corrections: true
  for_each: prices
  columns: {price: price}

- report: open_bids
  title: Bids
  says: The bids, without names.
  published_on: open_data
  audience: public
  corrections: true
  anonymises: [resource, sc]
  for_each: bids
  columns: {sc: {value: sc, optional: true}, price: price}

- report: own_awards
  implements: [TOY-007]
  title: Awards
  says: What a seller sells.
  published_on: own_data
  audience: {seller: sc, regulator: all}
  retention: 7
  for_each: awards
  columns: {mw: mw, amount: amount}

- {table: buyers, keys: [resource, sc], says: Who has bought from a resource.}

- report: bought_output
  title: Bought output
  says: What a resource makes, for those who buy from it and for its area.
  published_on: own_data
  audience: {seller: sc in buyers, area: baa}
  for_each: awards
  columns: {mw: mw}

- event: request_rest
  says: A seller asks to rest a resource.
  keys: [resource]
  columns: {days: {says: For how long., unit: day}}

- check: rest_is_short
  says: A rest is short.
  for_each: request_rest
  require: days <= 5
  otherwise: reject
  message: "{days} days are too many."

- workflow: rests
  says: A resource rests once it has asked.
  keys: [resource]
  columns: {days: {says: For how long., unit: day}}
  states: {working: At work., resting: At rest.}
  transitions:
    - {says: It rests., event: request_rest, from: [working, resting], to: resting}

- report: resting_resources
  title: Rests
  says: The resources at rest.
  published_on: own_data
  audience: {seller: sc}
  live: true
  for_each: rests
  columns: {days: days}

- display: front_page
  title: Front page
  says: Prices, awards and findings.
  menu: Run
  home: true
  filters: [resource]
  panels:
    - {chart: node_prices, x: node, y: price, style: bars}
    - {table: own_awards, totals: [mw]}
    - {findings: true}

- display: rest_editor
  title: Rest editor
  says: Asks for a rest.
  menu: Actions
  panels:
    - {table: resting_resources}
    - {form: request_rest, open_to: {seller: sc}}
