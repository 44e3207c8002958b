- id: PLAN-002
  title: Cap imbalance reserve prices for RA resources
  statement: >-
    A resource that is already paid for resource adequacy bids imbalance reserve at no more than a lower cap.
    A higher price is brought down to that cap.
