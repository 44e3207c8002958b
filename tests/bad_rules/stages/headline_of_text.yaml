# headline_of_text.yaml:7: "fuel" is not a column of numbers. Break a figure down with "by".
- stage: later
  says: A stage.
  after: only
  publishes: [units]
  headlines:
    - {title: Fuels, of: units, columns: fuel}
