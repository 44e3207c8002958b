- id: FRPDY-BRQ002
  area: uncertainty
  section: "5.1 Business Process: Manage Real Time Market"
  title: Five-minute uncertainty inputs for each BAA and the EIM area
  statement: >-
    The market receives five-minute statistics of forecast uncertainty for every hour of the trading day. One
    set comes for each BAA of the EIM area and one for the area as a whole. A set has three parts.
    (1) Histogram values at the high (97.5) and low (2.5) percentiles for net demand, demand, adjusted solar
    and adjusted wind. (2) Coefficients A, B and C of a quadratic quantile regression, at both 97.5 and 2.5,
    for demand, adjusted solar, adjusted wind and the mosaic. (3) Two thresholds: the net demand histogram at
    percentiles 99 and 1.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.2"]

- id: FRPDY-BRQ003
  area: uncertainty
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fifteen-minute uncertainty inputs for each BAA and the EIM area
  statement: >-
    The market receives fifteen-minute statistics of forecast uncertainty for every hour of the trading day.
    One set comes for each BAA of the EIM area and one for the area as a whole. A set has three parts.
    (1) Histogram values at the high (97.5) and low (2.5) percentiles for net demand, demand, adjusted solar
    and adjusted wind. (2) Coefficients A, B and C of a quadratic quantile regression, at both 97.5 and 2.5,
    for demand, adjusted solar, adjusted wind and the mosaic. (3) Two thresholds: the net demand histogram at
    percentiles 99 and 1.
  type: Core
  systems: [RTBS, STUC, RTPD]
  tariff: ["44.2.4.2"]

- id: FRPDY-BRQ004
  area: uncertainty
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fifteen-minute FRU requirement for the sufficiency test
  statement: >-
    Each BAA of the EIM area, and the area as a whole, gets an FRU requirement for every fifteen-minute
    interval of the next trading hour. It uses the fifteen-minute statistics. FRUR = A * M^2 + B * M + C, with
    the mosaic coefficients for percentile 97.5. The mosaic value is
    M = ND_H97.5 - (D_H97.5 - S_H2.5 - W_H2.5) + (D_P97.5(d) - S_P2.5(s) - W_P2.5(w)). ND, D, S and W stand
    for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P term is
    A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the forecast of
    demand (d), solar (s) or wind (w).
  type: Core
  systems: [RTBS]
  tariff: ["44.2.4.2"]

- id: FRPDY-BRQ005
  area: uncertainty
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fifteen-minute FRD requirement for the sufficiency test
  statement: >-
    Each BAA of the EIM area, and the area as a whole, gets an FRD requirement for every fifteen-minute
    interval of the next trading hour. It uses the fifteen-minute statistics. FRDR = A * M^2 + B * M + C, with
    the mosaic coefficients for percentile 2.5. The mosaic value is
    M = ND_H2.5 - (D_H2.5 - S_H97.5 - W_H97.5) + (D_P2.5(d) - S_P97.5(s) - W_P97.5(w)). ND, D, S and W stand
    for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P term is
    A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the forecast of
    demand (d), solar (s) or wind (w).
  type: Core
  systems: [RTBS]
  tariff: ["44.2.4.2"]

- id: FRPDY-BRQ006
  area: uncertainty
  section: "5.1 Business Process: Manage Real Time Market"
  title: Bounds on the requirements for the sufficiency test
  statement: >-
    The fifteen-minute FRU and FRD requirements of the next trading hour are bounded, interval by interval,
    for each BAA and for the whole EIM area. Up:
    FRUR = max(FRU_MIN_THRESHOLD, ND_H1, min(ND_H99, FRUR, FRU_MAX_THRESHOLD)). Down:
    FRDR = min(-FRD_MIN_THRESHOLD, ND_H99, max(ND_H1, FRDR, -FRD_MAX_THRESHOLD)). We store the negative down
    result as a positive MW. ND_H1 and ND_H99 are the net demand uncertainty histogram at percentiles 1 and
    99. The FRU and FRD passing groups take the thresholds of the EIM area.
  type: Core
  systems: [RTBS]
  tariff: ["44.2.4.2"]
