- parameter: retention_days
  implements: [DAME-BRQ-02011, DAME-BRQ-02050]
  says: How many days of history are kept.
  by: horizon
  type: integer
  unit: day
  value: 365
  minimum: 1
  maximum: 3660

- parameter: sampling_scheme
  implements: [DAME-BRQ-02011]
  says: Whether the sample is the latest days, or the days on both sides of the trade date's place in the year.
  by: horizon
  choices: [symmetrical, rolling]
  value: symmetrical

- parameter: days_backward
  implements: [DAME-BRQ-02011]
  says: How many days before the trade date a symmetrical sample takes.
  by: horizon
  type: integer
  unit: day
  value: 90
  minimum: 0

- parameter: days_forward
  implements: [DAME-BRQ-02011]
  says: How many days it takes from the same date a year earlier.
  by: horizon
  type: integer
  unit: day
  value: 90
  minimum: 0

- parameter: rolling_days
  implements: [DAME-BRQ-02011]
  says: How many days before the trade date a rolling sample takes.
  by: horizon
  type: integer
  unit: day
  value: 180
  minimum: 1

- parameter: weekends_apart
  implements: [DAME-BRQ-02005]
  says: Whether weekends and holidays are a day type of their own. For imbalance reserve every day is a weekday.
  by: horizon
  value: {DAM: false, RTPD: true, RTD: true}

- dimension: day
  says: A trade date.
  type: date

- table: holidays
  keys: [day]
  says: The days that count as a weekend.

- derive: retained_days
  implements: [DAME-BRQ-02050]
  says: The history that is kept ends on the day before the trade date, and rolls forward with it.
  for_each: [studied_horizon, day from trade_date - retention_days to trade_date - 1]
  value: true

- derive: sample_days
  implements: [DAME-BRQ-02005, DAME-BRQ-02011]
  says: The sample is the retained days that the scheme picks, and that are of the trade date's day type.
  for_each: retained_days
  let:
    age: trade_date - day
    year_ago: add_months(trade_date, -12)
    symmetrical: age <= days_backward or year_ago <= day < year_ago + days_forward
    picked: symmetrical if sampling_scheme == "symmetrical" else age <= rolling_days
    day_type: '"weekend" if weekends_apart and (weekday_of(day) > 5 or exists(holidays)) else "weekday"'
  where: picked and day_type == at(day_type, day=trade_date)
  value: day_type
