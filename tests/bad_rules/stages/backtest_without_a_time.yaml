# backtest_without_a_time.yaml:5: units must have exactly one key that is a time.
- stage: later
  says: A stage.
  after: only
  backtest: {of: units, compare: unit}
