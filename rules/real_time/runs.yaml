- table: rt_markets
  defines: rt_market
  basis: practice
  says: The three real-time markets, which are one model with different settings.
  columns:
    horizon: {says: The uncertainty that it holds flexible ramp against.}
    rank: {says: Its place among runs that begin at the same time., type: integer}
    every_minutes: {says: The time between two runs., unit: min}
    run_minutes: {says: The length of an interval., unit: min}
    ends_on_the_hour: {says: Whether its horizon is stretched to the end of an hour., type: boolean}
  rows: |
    rt_market | horizon | rank | every_minutes | run_minutes | ends_on_the_hour
    STUC      | RTPD    | 1    | 60            | 15          | yes
    RTPD      | RTPD    | 2    | 15            | 15          | yes
    RTD       | RTD     | 3    | 5             | 5           | no

- parameter: look_ahead_minutes
  basis: practice
  says: How far each market looks at least, its binding interval included.
  by: rt_market
  unit: min
  value: {STUC: 300, RTPD: 60, RTD: 65}
  minimum: 5

- parameter: lead_minutes
  basis: practice
  says: How long before its first interval a run is launched, which counts toward start-up times.
  by: rt_market
  unit: min
  value: {STUC: 52.5, RTPD: 22.5, RTD: 7.5}
  minimum: 0

- parameter: real_time_first_hour
  basis: practice
  says: The first hour of the day that the real-time market runs.
  type: integer
  value: 1
  minimum: 1

- parameter: real_time_last_hour
  basis: practice
  says: The last hour that it runs, if the day has it.
  type: integer
  value: 25
  minimum: 1

- derive: real_time_forecast
  basis: practice
  says: The real-time market runs in the chosen hours for which the case has an RTPD or RTD demand forecast.
  for_each: hour
  let:
    is_forecast: any(exists(at(forecasts[mw], kind="demand", interval_start=hour_start)), over=baa)
  where: >-
    real_time_first_hour <= hour <= real_time_last_hour
    and (at(is_forecast, market="RTPD") or at(is_forecast, market="RTD"))
  value: true

- derive: real_time_runs
  basis: practice
  says: Each market runs at its own pace, and no horizon reaches past the end of the case.
  for_each: [real_time_forecast, rt_market, part from 1 to interval_minutes / every_minutes]
  let:
    offset: (part - 1) * every_minutes
    begins: add_minutes(hour_start, offset)
    to_the_hour: ceil((offset + look_ahead_minutes) / interval_minutes) * interval_minutes - offset
    span: min(to_the_hour if ends_on_the_hour else look_ahead_minutes, minutes_between(begins, case_end))
  keyed_by: [rt_market, {interval_start: begins}]
  columns:
    rank: rank
    minutes: run_minutes
    intervals: ceil(span / run_minutes)

- derive: this_run
  basis: practice
  says: The run that is being solved. There is none outside the real-time market.
  for_each: real_time_runs
  where: false
  columns: {rank: "real_time_runs[rank]", minutes: minutes, intervals: intervals}

- derive: run_market
  basis: practice
  says: The market of that run.
  value: pick(rt_market, over=this_run)

- derive: run_horizon
  basis: practice
  says: Its horizon, which is RTPD for fifteen-minute intervals and RTD for five-minute ones.
  value: pick(horizon, over=this_run)

- derive: run_start
  basis: practice
  says: The start of its first interval, the binding one.
  value: pick(interval_start, over=this_run)

- derive: run_interval_length
  basis: practice
  says: The length of its intervals.
  value: pick(minutes, over=this_run) / minutes_per_hour
