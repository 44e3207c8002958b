- table: probe_energy
  keys: [resource, hour]
  says: The energy that each probe is made to supply.
  columns:
    mw: {says: The amount., unit: MW}

- constraint: probe_supplies_its_energy
  topic: ifm
  says: A probe's schedule is given.
  for_each: probe_energy
  holds: energy == mw

- table: probe_awards
  keys: [resource, product, hour]
  says: The capacity that each probe is made to hold.
  columns:
    mw: {says: The amount., unit: MW}

- constraint: probe_holds_its_award
  topic: ifm
  says: A probe's award is given.
  for_each: probe_awards
  where: family != "RC"
  holds: award == mw

- constraint: probe_holds_its_reliability_capacity
  topic: ruc
  says: So is its RCU or RCD.
  for_each: probe_awards
  where: family == "RC"
  holds: rc_award == mw

- table: kept_ifm_commitments
  keys: [resource, hour]
  says: The commitments of an earlier run.
  columns:
    was_on: {says: 1 if the unit ran.}

- constraint: commitment_is_kept
  topic: ifm
  says: A unit runs when it did before.
  for_each: kept_ifm_commitments
  holds: on == was_on

- table: kept_ruc_commitments
  keys: [resource, hour]
  says: The commitments of an earlier run's RUC.
  columns:
    was_on: {says: 1 if the unit ran.}

- constraint: ruc_commitment_is_kept
  topic: ruc
  says: A unit runs in RUC when it did before.
  for_each: kept_ruc_commitments
  holds: on == was_on

- table: kept_charging
  keys: [resource, hour]
  says: The hours in which a lossy store could charge in an earlier run.
  columns:
    was_charging: {says: 1 if it could charge and 0 if it could discharge.}

- constraint: charging_is_kept
  topic: ifm
  says: A store stays on the side that it was on before.
  for_each: kept_charging
  holds: is_charging == was_charging
