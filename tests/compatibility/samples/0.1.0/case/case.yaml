format: 1
trade_date: 2026-06-01
hours: 2
parameters: {ir_bid_cap: 40}
notes: A cheap unit is partly out in hour 2.
