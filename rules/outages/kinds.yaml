- dimension: nature_of_work
  says: The reason for an outage.
  members:
    - AMBIENT_DUE_TO_FUEL_INSUFFICIENCY
    - AMBIENT_DUE_TO_TEMP
    - AMBIENT_NOT_DUE_TO_TEMP
    - ENVIRONMENTAL_RESTRICTIONS
    - METERING_TELEMETRY
    - NEW_GENERATOR_TEST_ENERGY
    - OFF_PEAK_OPPORTUNITY
    - OTHER
    - PLANT_MAINTENANCE
    - PLANT_TROUBLE
    - RIMS_OUTAGE
    - RIMS_TESTING
    - RTU_RIG
    - SHORT_TERM_USE_LIMIT_REACHED
    - TECHNICAL_LIMITATIONS_NOT_IN_MARKET_MODEL
    - TRANSMISSION_INDUCED
    - UNIT_SUPPORTING_STARTUP
    - UNIT_TESTING

- parameter: substitution_exempt
  implements: [RAE-BRQ006]
  says: The natures of work for which a planned outage owes no substitute.
  by: nature_of_work
  value: {TRANSMISSION_INDUCED: true, OFF_PEAK_OPPORTUNITY: true}

- parameter: may_overlap
  implements: [RAE-BRQ026]
  says: The natures of work whose outages may overlap another of the same nature.
  by: nature_of_work
  value:
    AMBIENT_DUE_TO_TEMP: true
    AMBIENT_NOT_DUE_TO_TEMP: true
    AMBIENT_DUE_TO_FUEL_INSUFFICIENCY: true
    RIMS_TESTING: true

- parameter: forced_only
  implements: [RAE-BRQ027]
  says: The natures of work that can be submitted only as forced outages.
  by: nature_of_work
  value: {AMBIENT_DUE_TO_TEMP: true, AMBIENT_NOT_DUE_TO_TEMP: true}

- dimension: outage_origin
  says: Whether an outage comes to the ISO as balancing authority, or as reliability coordinator.
  members: [CAISO, RC_CAISO]

- parameter: fixed_once_started
  implements: [RAE-BRQ024, RAE-BRQ025]
  says: The origins whose planned outages cannot grow after their start.
  by: outage_origin
  value: {CAISO: true, RC_CAISO: false}

- dimension: outage
  says: An outage of one resource, by its number or name.

- dimension: this_outage
  says: An outage, while it is compared with the others of its resource.
  same_as: outage

- dimension: start
  says: The instant from which a curtailment holds.
  type: time

- dimension: moment
  says: An instant at which curtailments are compared.
  type: time

- dimension: ra_month
  says: A month of resource adequacy, by its first day.
  type: date
