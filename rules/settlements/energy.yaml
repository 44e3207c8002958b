- charge: da_energy
  basis: practice
  says: A day-ahead schedule is paid or charged its price.
  for_each: da_schedules
  where: mw != 0
  let:
    taken: -injection_sign * mw * interval_length
  columns:
    party: sc
    quantity: taken
    price: da_schedules[lmp]
    amount: taken * da_schedules[lmp]
