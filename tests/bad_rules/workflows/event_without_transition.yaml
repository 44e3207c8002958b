# event_without_transition.yaml:2: no transition has the event trip.
- event: trip
  says: It trips.
  keys: [unit]
