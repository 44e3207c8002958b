format: 1
trade_date: 2026-06-01
hours: 1
