- id: FRPDY-BRQ001
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: BAA groups
  statement: >-
    The market can tell which groups of BAAs exist and which BAAs belong to each group.
  type: Core
  systems: [RTBS, STUC, RTPD, RTD]

- id: FRPDY-BRQ007
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Requirements feed the sufficiency test
  statement: >-
    Every BAA of the EIM area takes the FRU and FRD sufficiency tests. The tests use the requirements of the
    BAA and of the whole area in each fifteen-minute interval of the next trading hour. The area's
    requirements serve to compute the EIM diversity benefit factor.
  type: Existing
  systems: [RTBS]
  tariff: ["29.34(m)"]

- id: FRPDY-BRQ008
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of the FRU passing group
  statement: >-
    The list of BAAs that passed the FRU sufficiency test is broadcast, one list per fifteen-minute interval
    of the next trading hour. For the hour that starts at T, it goes out at T-75, T-55 and T-40 minutes.
  type: Core
  systems: [RTBS]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ009
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Broadcast of the FRD passing group
  statement: >-
    The list of BAAs that passed the FRD sufficiency test is broadcast, one list per fifteen-minute interval
    of the next trading hour. For the hour that starts at T, it goes out at T-75, T-55 and T-40 minutes.
  type: Core
  systems: [RTBS]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ010
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Five-minute uncertainty inputs for the FRU passing group
  statement: >-
    In every fifteen-minute interval of the active hour, the market receives five-minute statistics of
    forecast uncertainty for that interval's FRU passing group. They have three parts. (1) Histogram values:
    net demand and demand at percentile 97.5, adjusted solar and adjusted wind at 2.5. (2) Coefficients A, B
    and C of a quadratic quantile regression: demand and the mosaic at percentile 97.5, adjusted solar and
    adjusted wind at 2.5. (3) Two thresholds: the net demand histogram at percentiles 99 and 1.
  type: Core
  systems: [RTD]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ011
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Five-minute uncertainty inputs for the FRD passing group
  statement: >-
    In every fifteen-minute interval of the active hour, the market receives five-minute statistics of
    forecast uncertainty for that interval's FRD passing group. They have three parts. (1) Histogram values:
    net demand and demand at percentile 2.5, adjusted solar and adjusted wind at 97.5. (2) Coefficients A, B
    and C of a quadratic quantile regression: demand and the mosaic at percentile 2.5, adjusted solar and
    adjusted wind at 97.5. (3) Two thresholds: the net demand histogram at percentiles 99 and 1.
  type: Core
  systems: [RTD]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ012
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fifteen-minute uncertainty inputs for the FRU passing group
  statement: >-
    In every fifteen-minute interval of the active hour, the market receives fifteen-minute statistics of
    forecast uncertainty for that interval's FRU passing group. They have three parts. (1) Histogram values:
    net demand and demand at percentile 97.5, adjusted solar and adjusted wind at 2.5. (2) Coefficients A, B
    and C of a quadratic quantile regression: demand and the mosaic at percentile 97.5, adjusted solar and
    adjusted wind at 2.5. (3) Two thresholds: the net demand histogram at percentiles 99 and 1.
  type: Core
  systems: [RTPD, STUC]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ013
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fifteen-minute uncertainty inputs for the FRD passing group
  statement: >-
    In every fifteen-minute interval of the active hour, the market receives fifteen-minute statistics of
    forecast uncertainty for that interval's FRD passing group. They have three parts. (1) Histogram values:
    net demand and demand at percentile 2.5, adjusted solar and adjusted wind at 97.5. (2) Coefficients A, B
    and C of a quadratic quantile regression: demand and the mosaic at percentile 2.5, adjusted solar and
    adjusted wind at 97.5. (3) Two thresholds: the net demand histogram at percentiles 99 and 1.
  type: Core
  systems: [RTPD, STUC]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ014
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTD FRU requirement of a failed BAA
  statement: >-
    RTD computes the FRU requirement in every five-minute interval of its horizon, from the five-minute
    statistics. Each BAA that failed the FRU sufficiency test in the enclosing fifteen-minute interval has its
    own requirement. FRUR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 97.5. The mosaic
    value is M = ND_H97.5 - (D_H97.5 - S_H2.5 - W_H2.5) + (D_P97.5(d) - S_P2.5(s) - W_P2.5(w)). ND, D, S and W
    stand for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P
    term is A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the
    forecast of demand (d), solar (s) or wind (w).
  type: Core
  systems: [RTD]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ015
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTD FRU requirement of the passing group
  statement: >-
    RTD computes the FRU requirement in every five-minute interval of its horizon, from the five-minute
    statistics. The BAAs that passed the FRU sufficiency test in the enclosing fifteen-minute interval share
    one requirement. FRUR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 97.5. The mosaic
    value is M = ND_H97.5 - (D_H97.5 - S_H2.5 - W_H2.5) + (D_P97.5(d) - S_P2.5(s) - W_P2.5(w)). ND, D, S and W
    stand for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P
    term is A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the
    forecast of demand (d), solar (s) or wind (w).
  type: Core
  systems: [RTD]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ016
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTD FRD requirement of a failed BAA
  statement: >-
    RTD computes the FRD requirement in every five-minute interval of its horizon, from the five-minute
    statistics. Each BAA that failed the FRD sufficiency test in the enclosing fifteen-minute interval has its
    own requirement. FRDR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 2.5. The mosaic
    value is M = ND_H2.5 - (D_H2.5 - S_H97.5 - W_H97.5) + (D_P2.5(d) - S_P97.5(s) - W_P97.5(w)). ND, D, S and
    W stand for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P
    term is A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the
    forecast of demand (d), solar (s) or wind (w).
  type: Core
  systems: [RTD]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ017
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTD FRD requirement of the passing group
  statement: >-
    RTD computes the FRD requirement in every five-minute interval of its horizon, from the five-minute
    statistics. The BAAs that passed the FRD sufficiency test in the enclosing fifteen-minute interval share
    one requirement. FRDR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 2.5. The mosaic
    value is M = ND_H2.5 - (D_H2.5 - S_H97.5 - W_H97.5) + (D_P2.5(d) - S_P97.5(s) - W_P97.5(w)). ND, D, S and
    W stand for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P
    term is A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the
    forecast of demand (d), solar (s) or wind (w).
  type: Core
  systems: [RTD]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ018
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Bounds on the RTD requirements
  statement: >-
    RTD bounds the FRU and FRD requirements in every five-minute interval of its horizon. Up:
    FRUR = max(FRU_MIN_THRESHOLD, ND_H1, min(ND_H99, FRUR, FRU_MAX_THRESHOLD)). Down:
    FRDR = min(-FRD_MIN_THRESHOLD, ND_H99, max(ND_H1, FRDR, -FRD_MAX_THRESHOLD)). The down result is then
    negated, so that it is a positive MW. ND_H1 and ND_H99 are the net demand uncertainty histogram at
    percentiles 1 and 99. The FRU and FRD passing groups take the thresholds of the EIM area.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.2"]

- id: FRPDY-BRQ019
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTPD FRU requirement of a failed BAA
  statement: >-
    RTPD computes the FRU requirement in every fifteen-minute interval of its horizon, from the fifteen-minute
    statistics. Each BAA that failed the FRU sufficiency test in that interval has its own requirement.
    FRUR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 97.5. The mosaic value is
    M = ND_H97.5 - (D_H97.5 - S_H2.5 - W_H2.5) + (D_P97.5(d) - S_P2.5(s) - W_P2.5(w)). ND, D, S and W stand
    for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P term is
    A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the forecast of
    demand (d), solar (s) or wind (w).
  type: Core
  systems: [RTPD]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ020
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTPD FRU requirement of the passing group
  statement: >-
    RTPD computes the FRU requirement in every fifteen-minute interval of its horizon, from the fifteen-minute
    statistics. The BAAs that passed the FRU sufficiency test in that interval share one requirement.
    FRUR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 97.5. The mosaic value is
    M = ND_H97.5 - (D_H97.5 - S_H2.5 - W_H2.5) + (D_P97.5(d) - S_P2.5(s) - W_P2.5(w)). ND, D, S and W stand
    for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P term is
    A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the forecast of
    demand (d), solar (s) or wind (w).
  type: Core
  systems: [RTPD]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ021
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTPD FRD requirement of a failed BAA
  statement: >-
    RTPD computes the FRD requirement in every fifteen-minute interval of its horizon, from the fifteen-minute
    statistics. Each BAA that failed the FRD sufficiency test in that interval has its own requirement.
    FRDR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 2.5. The mosaic value is
    M = ND_H2.5 - (D_H2.5 - S_H97.5 - W_H97.5) + (D_P2.5(d) - S_P97.5(s) - W_P97.5(w)). ND, D, S and W stand
    for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P term is
    A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the forecast of
    demand (d), solar (s) or wind (w).
  type: Core
  systems: [RTPD]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ022
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTPD FRD requirement of the passing group
  statement: >-
    RTPD computes the FRD requirement in every fifteen-minute interval of its horizon, from the fifteen-minute
    statistics. The BAAs that passed the FRD sufficiency test in that interval share one requirement.
    FRDR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 2.5. The mosaic value is
    M = ND_H2.5 - (D_H2.5 - S_H97.5 - W_H97.5) + (D_P2.5(d) - S_P97.5(s) - W_P97.5(w)). ND, D, S and W stand
    for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P term is
    A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the forecast of
    demand (d), solar (s) or wind (w).
  type: Core
  systems: [RTPD]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ023
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Bounds on the RTPD requirements
  statement: >-
    RTPD bounds the FRU and FRD requirements in every fifteen-minute interval of its horizon. Up:
    FRUR = max(FRU_MIN_THRESHOLD, ND_H1, min(ND_H99, FRUR, FRU_MAX_THRESHOLD)). Down:
    FRDR = min(-FRD_MIN_THRESHOLD, ND_H99, max(ND_H1, FRDR, -FRD_MAX_THRESHOLD)). We store the negative down
    result as a positive MW. ND_H1 and ND_H99 are the net demand uncertainty histogram at percentiles 1 and
    99. The FRU and FRD passing groups take the thresholds of the EIM area.
  type: Core
  systems: [RTPD]
  tariff: ["44.2.4.2"]

- id: FRPDY-BRQ024
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRU requirement of a failed BAA
  statement: >-
    STUC computes the FRU requirement in every fifteen-minute interval of its horizon's first two hours, from
    the fifteen-minute statistics. Each BAA that failed the FRU sufficiency test in that interval has its own
    requirement. FRUR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 97.5. The mosaic
    value is M = ND_H97.5 - (D_H97.5 - S_H2.5 - W_H2.5) + (D_P97.5(d) - S_P2.5(s) - W_P2.5(w)). ND, D, S and W
    stand for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P
    term is A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the
    forecast of demand (d), solar (s) or wind (w).
  type: Core
  systems: [STUC]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ025
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRU requirement of the passing group
  statement: >-
    STUC computes the FRU requirement in every fifteen-minute interval of its horizon's first two hours, from
    the fifteen-minute statistics. The BAAs that passed the FRU sufficiency test in that interval share one
    requirement. FRUR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 97.5. The mosaic
    value is M = ND_H97.5 - (D_H97.5 - S_H2.5 - W_H2.5) + (D_P97.5(d) - S_P2.5(s) - W_P2.5(w)). ND, D, S and W
    stand for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P
    term is A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the
    forecast of demand (d), solar (s) or wind (w).
  type: Core
  systems: [STUC]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ026
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRU requirement in the last three hours
  statement: >-
    STUC computes the FRU requirement in every fifteen-minute interval of its horizon's last three hours, from
    the fifteen-minute statistics. The whole EIM area has one requirement. FRUR = A * M^2 + B * M + C, with
    the mosaic coefficients for percentile 97.5. The mosaic value is
    M = ND_H97.5 - (D_H97.5 - S_H2.5 - W_H2.5) + (D_P97.5(d) - S_P2.5(s) - W_P2.5(w)). ND, D, S and W stand
    for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P term is
    A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the forecast of
    demand (d), solar (s) or wind (w).
  type: Core
  systems: [STUC]
  tariff: ["29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ027
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRD requirement of a failed BAA
  statement: >-
    STUC computes the FRD requirement in every fifteen-minute interval of its horizon's first two hours, from
    the fifteen-minute statistics. Each BAA that failed the FRD sufficiency test in that interval has its own
    requirement. FRDR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 2.5. The mosaic value
    is M = ND_H2.5 - (D_H2.5 - S_H97.5 - W_H97.5) + (D_P2.5(d) - S_P97.5(s) - W_P97.5(w)). ND, D, S and W
    stand for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P
    term is A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the
    forecast of demand (d), solar (s) or wind (w).
  type: Core
  systems: [STUC]
  tariff: ["29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ028
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRD requirement of the passing group
  statement: >-
    STUC computes the FRD requirement in every fifteen-minute interval of its horizon's first two hours, from
    the fifteen-minute statistics. The BAAs that passed the FRD sufficiency test in that interval share one
    requirement. FRDR = A * M^2 + B * M + C, with the mosaic coefficients for percentile 2.5. The mosaic value
    is M = ND_H2.5 - (D_H2.5 - S_H97.5 - W_H97.5) + (D_P2.5(d) - S_P97.5(s) - W_P97.5(w)). ND, D, S and W
    stand for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P
    term is A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the
    forecast of demand (d), solar (s) or wind (w).
  type: Core
  systems: [STUC]
  tariff: ["11.25.1.1", "11.25.2.2.1", "29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ029
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRD requirement in the last three hours
  statement: >-
    STUC computes the FRD requirement in every fifteen-minute interval of its horizon's last three hours, from
    the fifteen-minute statistics. The whole EIM area has one requirement. FRDR = A * M^2 + B * M + C, with
    the mosaic coefficients for percentile 2.5. The mosaic value is
    M = ND_H2.5 - (D_H2.5 - S_H97.5 - W_H97.5) + (D_P2.5(d) - S_P97.5(s) - W_P97.5(w)). ND, D, S and W stand
    for net demand, demand, solar and wind. An H term is the histogram value at that percentile. A P term is
    A * x^2 + B * x + C, with the coefficients of that quantity and percentile, where x is the forecast of
    demand (d), solar (s) or wind (w).
  type: Core
  systems: [STUC]
  tariff: ["29.34(n)", "44.2.4.2"]

- id: FRPDY-BRQ030
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Bounds on the STUC requirements
  statement: >-
    STUC bounds the FRU and FRD requirements in every fifteen-minute interval of its horizon. Up:
    FRUR = max(FRU_MIN_THRESHOLD, ND_H1, min(ND_H99, FRUR, FRU_MAX_THRESHOLD)). Down:
    FRDR = min(-FRD_MIN_THRESHOLD, ND_H99, max(ND_H1, FRDR, -FRD_MAX_THRESHOLD)). We store the negative down
    result as a positive MW. ND_H1 and ND_H99 are the net demand uncertainty histogram at percentiles 1 and
    99. The FRU and FRD passing groups take the thresholds of the EIM area.
  type: Core
  systems: [STUC]
  tariff: ["44.2.4.2"]

- id: FRPDY-BRQ031
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRU procurement for a failed BAA
  statement: >-
    A BAA that failed the FRU sufficiency test in an interval procures FRU alone in that interval. The BAA's
    awards meet its requirement less its total surplus: sum(FRU awards) + sum(FRU surplus) = FRU requirement.
    This holds in every interval of the horizon. Surplus relaxes the requirement at a cost set by a price
    curve.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["29.34(n)"]

- id: FRPDY-BRQ032
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRU procurement for the passing group
  statement: >-
    The BAAs that passed the FRU sufficiency test in an interval procure FRU together in that interval. The
    group's awards meet its requirement less its total surplus:
    sum(FRU awards) + sum(FRU surplus) = FRU requirement. This holds in every interval of the horizon. Surplus
    relaxes the requirement at a cost set by a price curve.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["29.34(n)"]

- id: FRPDY-BRQ033
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRD procurement for a failed BAA
  statement: >-
    A BAA that failed the FRD sufficiency test in an interval procures FRD alone in that interval. The BAA's
    awards meet its requirement less its total surplus: sum(FRD awards) + sum(FRD surplus) = FRD requirement.
    This holds in every interval of the horizon. Surplus relaxes the requirement at a cost set by a price
    curve.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["29.34(n)"]

- id: FRPDY-BRQ034
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRD procurement for the passing group
  statement: >-
    The BAAs that passed the FRD sufficiency test in an interval procure FRD together in that interval. The
    group's awards meet its requirement less its total surplus:
    sum(FRD awards) + sum(FRD surplus) = FRD requirement. This holds in every interval of the horizon. Surplus
    relaxes the requirement at a cost set by a price curve.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["29.34(n)"]

- id: FRPDY-BRQ035
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRU deployment scenario
  statement: >-
    Every interval of the horizon has an FRU deployment scenario, which deploys every FRU award. The demand
    forecast of a BAA that failed the FRU sufficiency test rises by its own FRU requirement. The demand
    forecast of the passing group rises by the group's FRU requirement. FRU surplus is deployed in full, both
    in the failed BAAs and in the passing group.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.1.2"]

- id: FRPDY-BRQ036
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRD deployment scenario
  statement: >-
    Every interval of the horizon has an FRD deployment scenario, which deploys every FRD award. The demand
    forecast of a BAA that failed the FRD sufficiency test falls by its own FRD requirement. The demand
    forecast of the passing group falls by the group's FRD requirement. FRD surplus is deployed in full, both
    in the failed BAAs and in the passing group.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.1.2"]

- id: FRPDY-BRQ037
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTD FRU allocation factors of a failed BAA
  statement: >-
    RTD splits the FRU requirement among demand, solar and wind in every five-minute interval of its horizon.
    Each BAA that failed the FRU sufficiency test in the enclosing fifteen-minute interval has its own set of
    factors. Let D = abs(D_P97.5(d)), S = abs(S_P2.5(s)) and W = abs(W_P2.5(w)). Each P term is the
    five-minute quantile regression at that percentile, evaluated at the forecast of demand (d), solar (s) or
    wind (w). Then FRUDF = D / (D + S + W), FRUSF = S / (D + S + W) and FRUWF = W / (D + S + W). In our
    reading, a share goes to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ038
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTD FRU allocation factors of the passing group
  statement: >-
    RTD splits the FRU requirement among demand, solar and wind in every five-minute interval of its horizon.
    The BAAs that passed the FRU sufficiency test in the enclosing fifteen-minute interval share one set of
    factors. Let D = abs(D_P97.5(d)), S = abs(S_P2.5(s)) and W = abs(W_P2.5(w)). Each P term is the
    five-minute quantile regression at that percentile, evaluated at the forecast of demand (d), solar (s) or
    wind (w). Then FRUDF = D / (D + S + W), FRUSF = S / (D + S + W) and FRUWF = W / (D + S + W). In our
    reading, a share goes to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ039
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTD FRD allocation factors of a failed BAA
  statement: >-
    RTD splits the FRD requirement among demand, solar and wind in every five-minute interval of its horizon.
    Each BAA that failed the FRD sufficiency test in the enclosing fifteen-minute interval has its own set of
    factors. Let D = abs(D_P2.5(d)), S = abs(S_P97.5(s)) and W = abs(W_P97.5(w)). Each P term is the
    five-minute quantile regression at that percentile, evaluated at the forecast of demand (d), solar (s) or
    wind (w). Then FRDDF = D / (D + S + W), FRDSF = S / (D + S + W) and FRDWF = W / (D + S + W). In our
    reading, a share goes to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ040
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTD FRD allocation factors of the passing group
  statement: >-
    RTD splits the FRD requirement among demand, solar and wind in every five-minute interval of its horizon.
    The BAAs that passed the FRD sufficiency test in the enclosing fifteen-minute interval share one set of
    factors. Let D = abs(D_P2.5(d)), S = abs(S_P97.5(s)) and W = abs(W_P97.5(w)). Each P term is the
    five-minute quantile regression at that percentile, evaluated at the forecast of demand (d), solar (s) or
    wind (w). Then FRDDF = D / (D + S + W), FRDSF = S / (D + S + W) and FRDWF = W / (D + S + W). In our
    reading, a share goes to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ041
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTPD FRU allocation factors of a failed BAA
  statement: >-
    RTPD splits the FRU requirement among demand, solar and wind in every fifteen-minute interval of its
    horizon. Each BAA that failed the FRU sufficiency test in that interval has its own set of factors. Let
    D = abs(D_P97.5(d)), S = abs(S_P2.5(s)) and W = abs(W_P2.5(w)). Each P term is the fifteen-minute quantile
    regression at that percentile, evaluated at the forecast of demand (d), solar (s) or wind (w). Then
    FRUDF = D / (D + S + W), FRUSF = S / (D + S + W) and FRUWF = W / (D + S + W). In our reading, a share goes
    to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [RTPD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ042
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTPD FRU allocation factors of the passing group
  statement: >-
    RTPD splits the FRU requirement among demand, solar and wind in every fifteen-minute interval of its
    horizon. The BAAs that passed the FRU sufficiency test in that interval share one set of factors. Let
    D = abs(D_P97.5(d)), S = abs(S_P2.5(s)) and W = abs(W_P2.5(w)). Each P term is the fifteen-minute quantile
    regression at that percentile, evaluated at the forecast of demand (d), solar (s) or wind (w). Then
    FRUDF = D / (D + S + W), FRUSF = S / (D + S + W) and FRUWF = W / (D + S + W). In our reading, a share goes
    to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [RTPD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ043
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTPD FRD allocation factors of a failed BAA
  statement: >-
    RTPD splits the FRD requirement among demand, solar and wind in every fifteen-minute interval of its
    horizon. Each BAA that failed the FRD sufficiency test in that interval has its own set of factors. Let
    D = abs(D_P2.5(d)), S = abs(S_P97.5(s)) and W = abs(W_P97.5(w)). Each P term is the fifteen-minute
    quantile regression at that percentile, evaluated at the forecast of demand (d), solar (s) or wind (w).
    Then FRDDF = D / (D + S + W), FRDSF = S / (D + S + W) and FRDWF = W / (D + S + W). In our reading, a share
    goes to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [RTPD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ044
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: RTPD FRD allocation factors of the passing group
  statement: >-
    RTPD splits the FRD requirement among demand, solar and wind in every fifteen-minute interval of its
    horizon. The BAAs that passed the FRD sufficiency test in that interval share one set of factors. Let
    D = abs(D_P2.5(d)), S = abs(S_P97.5(s)) and W = abs(W_P97.5(w)). Each P term is the fifteen-minute
    quantile regression at that percentile, evaluated at the forecast of demand (d), solar (s) or wind (w).
    Then FRDDF = D / (D + S + W), FRDSF = S / (D + S + W) and FRDWF = W / (D + S + W). In our reading, a share
    goes to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [RTPD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ045
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRU allocation factors of a failed BAA
  statement: >-
    STUC splits the FRU requirement among demand, solar and wind in every fifteen-minute interval of its
    horizon's first two hours. Each BAA that failed the FRU sufficiency test in that interval has its own set
    of factors. Let D = abs(D_P97.5(d)), S = abs(S_P2.5(s)) and W = abs(W_P2.5(w)). Each P term is the
    fifteen-minute quantile regression at that percentile, evaluated at the forecast of demand (d), solar (s)
    or wind (w). Then FRUDF = D / (D + S + W), FRUSF = S / (D + S + W) and FRUWF = W / (D + S + W). In our
    reading, a share goes to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ046
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRU allocation factors of the passing group
  statement: >-
    STUC splits the FRU requirement among demand, solar and wind in every fifteen-minute interval of its
    horizon's first two hours. The BAAs that passed the FRU sufficiency test in that interval share one set of
    factors. Let D = abs(D_P97.5(d)), S = abs(S_P2.5(s)) and W = abs(W_P2.5(w)). Each P term is the
    fifteen-minute quantile regression at that percentile, evaluated at the forecast of demand (d), solar (s)
    or wind (w). Then FRUDF = D / (D + S + W), FRUSF = S / (D + S + W) and FRUWF = W / (D + S + W). In our
    reading, a share goes to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ047
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRU allocation factors in the last three hours
  statement: >-
    STUC splits the FRU requirement among demand, solar and wind in every fifteen-minute interval of its
    horizon's last three hours. Each BAA of the EIM area has its own set of factors. Let D = abs(D_P97.5(d)),
    S = abs(S_P2.5(s)) and W = abs(W_P2.5(w)). Each P term is the fifteen-minute quantile regression at that
    percentile, evaluated at the forecast of demand (d), solar (s) or wind (w). Then FRUDF = D / (D + S + W),
    FRUSF = S / (D + S + W) and FRUWF = W / (D + S + W). In our reading, a share goes to demand if all three
    terms are zero or the area has no resource of that kind. The area-wide requirement is first shared among
    the BAAs by demand.
  type: Core
  systems: [STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ048
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRD allocation factors of a failed BAA
  statement: >-
    STUC splits the FRD requirement among demand, solar and wind in every fifteen-minute interval of its
    horizon's first two hours. Each BAA that failed the FRD sufficiency test in that interval has its own set
    of factors. Let D = abs(D_P2.5(d)), S = abs(S_P97.5(s)) and W = abs(W_P97.5(w)). Each P term is the
    fifteen-minute quantile regression at that percentile, evaluated at the forecast of demand (d), solar (s)
    or wind (w). Then FRDDF = D / (D + S + W), FRDSF = S / (D + S + W) and FRDWF = W / (D + S + W). In our
    reading, a share goes to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ049
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRD allocation factors of the passing group
  statement: >-
    STUC splits the FRD requirement among demand, solar and wind in every fifteen-minute interval of its
    horizon's first two hours. The BAAs that passed the FRD sufficiency test in that interval share one set of
    factors. Let D = abs(D_P2.5(d)), S = abs(S_P97.5(s)) and W = abs(W_P97.5(w)). Each P term is the
    fifteen-minute quantile regression at that percentile, evaluated at the forecast of demand (d), solar (s)
    or wind (w). Then FRDDF = D / (D + S + W), FRDSF = S / (D + S + W) and FRDWF = W / (D + S + W). In our
    reading, a share goes to demand if all three terms are zero or the area has no resource of that kind.
  type: Core
  systems: [STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ050
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: STUC FRD allocation factors in the last three hours
  statement: >-
    STUC splits the FRD requirement among demand, solar and wind in every fifteen-minute interval of its
    horizon's last three hours. Each BAA of the EIM area has its own set of factors. Let D = abs(D_P2.5(d)),
    S = abs(S_P97.5(s)) and W = abs(W_P97.5(w)). Each P term is the fifteen-minute quantile regression at that
    percentile, evaluated at the forecast of demand (d), solar (s) or wind (w). Then FRDDF = D / (D + S + W),
    FRDSF = S / (D + S + W) and FRDWF = W / (D + S + W). In our reading, a share goes to demand if all three
    terms are zero or the area has no resource of that kind. The area-wide requirement is first shared among
    the BAAs by demand.
  type: Core
  systems: [STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ051
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Five-minute FRU requirement at load nodes
  statement: >-
    The demand share of the five-minute FRU requirement is FRUR * FRUDF, the requirement times its demand
    allocation factor. In every interval of the horizon, the FRU deployment scenario places it as positive
    load on the load nodes of the BAA or BAA group. It is spread by the distribution factors that spread the
    demand forecast. To get those, take the load distribution factors of each demand forecast zone, weight
    them by the zone's forecast, and normalise them over the BAA or group.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ052
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Five-minute FRU requirement at solar nodes
  statement: >-
    The solar share of the five-minute FRU requirement is FRUR * FRUSF, the requirement times its solar
    allocation factor. In every interval of the horizon, the FRU deployment scenario places it as positive
    load on the solar VER nodes of the BAA or BAA group. Each node takes a part in proportion to its solar
    forecast.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ053
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Five-minute FRU requirement at wind nodes
  statement: >-
    The wind share of the five-minute FRU requirement is FRUR * FRUWF, the requirement times its wind
    allocation factor. In every interval of the horizon, the FRU deployment scenario places it as positive
    load on the wind VER nodes of the BAA or BAA group. Each node takes a part in proportion to its wind
    forecast.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ054
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Five-minute FRD requirement at load nodes
  statement: >-
    The demand share of the five-minute FRD requirement is FRDR * FRDDF, the requirement times its demand
    allocation factor. In every interval of the horizon, the FRD deployment scenario places it as negative
    load on the load nodes of the BAA or BAA group. It is spread by the distribution factors that spread the
    demand forecast. To get those, take the load distribution factors of each demand forecast zone, weight
    them by the zone's forecast, and normalise them over the BAA or group.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ055
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Five-minute FRD requirement at solar nodes
  statement: >-
    The solar share of the five-minute FRD requirement is FRDR * FRDSF, the requirement times its solar
    allocation factor. In every interval of the horizon, the FRD deployment scenario places it as negative
    load on the solar VER nodes of the BAA or BAA group. Each node takes a part in proportion to its solar
    forecast.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ056
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Five-minute FRD requirement at wind nodes
  statement: >-
    The wind share of the five-minute FRD requirement is FRDR * FRDWF, the requirement times its wind
    allocation factor. In every interval of the horizon, the FRD deployment scenario places it as negative
    load on the wind VER nodes of the BAA or BAA group. Each node takes a part in proportion to its wind
    forecast.
  type: Core
  systems: [RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ057
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fifteen-minute FRU requirement at load nodes
  statement: >-
    The demand share of the fifteen-minute FRU requirement is FRUR * FRUDF, the requirement times its demand
    allocation factor. In every interval of the horizon, the FRU deployment scenario places it as positive
    load on the load nodes of the BAA or BAA group. It is spread by the distribution factors that spread the
    demand forecast. To get those, take the load distribution factors of each demand forecast zone, weight
    them by the zone's forecast, and normalise them over the BAA or group.
  type: Core
  systems: [RTPD, STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ058
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fifteen-minute FRU requirement at solar nodes
  statement: >-
    The solar share of the fifteen-minute FRU requirement is FRUR * FRUSF, the requirement times its solar
    allocation factor. In every interval of the horizon, the FRU deployment scenario places it as positive
    load on the solar VER nodes of the BAA or BAA group. Each node takes a part in proportion to its solar
    forecast.
  type: Core
  systems: [RTPD, STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ059
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fifteen-minute FRU requirement at wind nodes
  statement: >-
    The wind share of the fifteen-minute FRU requirement is FRUR * FRUWF, the requirement times its wind
    allocation factor. In every interval of the horizon, the FRU deployment scenario places it as positive
    load on the wind VER nodes of the BAA or BAA group. Each node takes a part in proportion to its wind
    forecast.
  type: Core
  systems: [RTPD, STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ060
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fifteen-minute FRD requirement at load nodes
  statement: >-
    The demand share of the fifteen-minute FRD requirement is FRDR * FRDDF, the requirement times its demand
    allocation factor. In every interval of the horizon, the FRD deployment scenario places it as negative
    load on the load nodes of the BAA or BAA group. It is spread by the distribution factors that spread the
    demand forecast. To get those, take the load distribution factors of each demand forecast zone, weight
    them by the zone's forecast, and normalise them over the BAA or group.
  type: Core
  systems: [RTPD, STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ061
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fifteen-minute FRD requirement at solar nodes
  statement: >-
    The solar share of the fifteen-minute FRD requirement is FRDR * FRDSF, the requirement times its solar
    allocation factor. In every interval of the horizon, the FRD deployment scenario places it as negative
    load on the solar VER nodes of the BAA or BAA group. Each node takes a part in proportion to its solar
    forecast.
  type: Core
  systems: [RTPD, STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ062
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fifteen-minute FRD requirement at wind nodes
  statement: >-
    The wind share of the fifteen-minute FRD requirement is FRDR * FRDWF, the requirement times its wind
    allocation factor. In every interval of the horizon, the FRD deployment scenario places it as negative
    load on the wind VER nodes of the BAA or BAA group. Each node takes a part in proportion to its wind
    forecast.
  type: Core
  systems: [RTPD, STUC]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ063
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRP surplus zones
  statement: >-
    FRP surplus zones are defined and maintained for every BAA of the EIM area. A zone is made of generation
    and load nodes; in CISO it also holds scheduling points. Each generator and each load of a BAA is in
    exactly one zone. The market distributes the FRP surplus variables by these zones. CISO has four, matching
    its four TAC areas. An EIM BAA is a single zone, unless it has custom load aggregation points (CLAPs), as
    BANC and PSCO do. Its zones then match the CLAPs.
  type: Core
  systems: [Master File]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ064
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Market reads the surplus zones
  statement: >-
    The market retrieves every FRP surplus zone and the BAA that it belongs to.
  type: Core
  systems: [STUC, RTPD, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ065
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRU surplus at the nodes of its zone
  statement: >-
    In every interval of the horizon, the FRU deployment scenario places a zone's FRU surplus as negative load
    on that zone's load and VER nodes. The surplus is spread by the factors that spread the FRU requirement
    within the zone.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ066
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Limit on a BAA's FRU surplus
  statement: >-
    For every BAA of the EIM area, total FRU surplus may not exceed the FRU requirement distributed to that
    BAA.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3", "29.3.4(m)"]

- id: FRPDY-BRQ067
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRD surplus at the nodes of its zone
  statement: >-
    In every interval of the horizon, the FRD deployment scenario places a zone's FRD surplus as positive load
    on that zone's load and VER nodes. The surplus is spread by the factors that spread the FRD requirement
    within the zone.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ068
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Limit on a BAA's FRD surplus
  statement: >-
    For every BAA of the EIM area, total FRD surplus may not exceed the FRD requirement distributed to that
    BAA.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3", "29.3.4(m)"]

- id: FRPDY-BRQ070
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRU demand curve input
  statement: >-
    The market receives an FRU demand price curve per BAA of the EIM area and interval of the horizon. The
    curve is a list of points (Q_k, P_k), k = 1..n. Quantities are positive and rise; they are sorted in
    ascending order to make sure of it. Prices are positive and fall.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ071
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRD demand curve input
  statement: >-
    The market receives an FRD demand price curve per BAA of the EIM area and interval of the horizon. The
    curve is a list of points (Q_k, P_k), k = 1..n. Quantities are negative and fall; they are sorted in
    descending order to make sure of it. Prices are positive and fall.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ072
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRU surplus price curve
  statement: >-
    In every interval of the horizon, each BAA's FRU demand curve is turned into a surplus price curve. Its
    end is extended or cut back so that Q_n = FRUR, where FRUR is the FRU requirement distributed to the BAA.
    Q_n caps every other quantity. The falling curve is then flipped horizontally. That gives a rising price
    for surplus from 0 to FRUR. The market checks that prices rise monotonically and enforces it. Last, the
    FRU penalty price caps every segment. When no FRU demand curve is available, the latest one is carried
    forward.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ073
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRD surplus price curve
  statement: >-
    In every interval of the horizon, each BAA's FRD demand curve is turned into a surplus price curve. Its
    end is extended or cut back so that Q_n = -FRDR, where FRDR is the FRD requirement distributed to the BAA.
    Q_n caps every other quantity. The curve is then shifted by +FRDR. That gives a rising price for surplus
    from 0 to FRDR. The market checks that prices rise monotonically and enforces it. Last, the FRD penalty
    price caps every segment. When no FRD demand curve is available, the latest one is carried forward.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ073A
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Demand curves under a raised bid cap
  statement: >-
    The optimisation procures FRP against the FRU and FRD demand price curves. When the energy bid cap is
    above $1,000, the curves are scaled by 2. The FRU and FRD penalty prices still cap them.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ074
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRU surplus price curve of a zone
  statement: >-
    In every interval of the horizon, a BAA's FRU surplus price curve is divided among its FRP surplus zones.
    A zone's share is its part of the FRU requirement distributed to the BAA. Scaling each segment of the
    BAA's curve by that share gives the matching segment of the zone's curve.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ075
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRD surplus price curve of a zone
  statement: >-
    In every interval of the horizon, a BAA's FRD surplus price curve is divided among its FRP surplus zones.
    A zone's share is its part of the FRD requirement distributed to the BAA. Scaling each segment of the
    BAA's curve by that share gives the matching segment of the zone's curve.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ076
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Transmission limits in the FRU scenario
  statement: >-
    The FRU deployment scenario must respect transmission constraints, both in the base case and under
    critical contingencies.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["Appendix C(d)"]

- id: FRPDY-BRQ077
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Transmission limits in the FRD scenario
  statement: >-
    The FRD deployment scenario must respect transmission constraints, both in the base case and under
    critical contingencies.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["Appendix C(d)"]

- id: FRPDY-BRQ078
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Market power mitigation in the FRU scenario
  statement: >-
    The dynamic competitive path assessment (DCPA) and local market power mitigation (LMPM) also cover
    transmission constraints that bind in the FRU deployment scenario. There, the DCPA measures supply of
    counterflow as energy schedule + FRU award.
  type: Core
  systems: [RTPD, RTD]

- id: FRPDY-BRQ079
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Market power mitigation in the FRD scenario
  statement: >-
    The dynamic competitive path assessment (DCPA) and local market power mitigation (LMPM) also cover
    transmission constraints that bind in the FRD deployment scenario. There, the DCPA measures supply of
    counterflow as energy schedule - FRD award.
  type: Core
  systems: [RTPD, RTD]

- id: FRPDY-BRQ080
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Import limit after a failed FRU test
  statement: >-
    A BAA that failed the FRU sufficiency test has its imports limited in each failed interval of the horizon.
    Net transfer counts exports as positive and imports as negative. The limit is the looser of two values:
    the BAA's base net transfer for the interval, and its net transfer in the interval before the failed one.
    So net transfer >= min(base net transfer, previous net transfer).
  type: Existing
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ081
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Export limit after a failed FRD test
  statement: >-
    A BAA that failed the FRD sufficiency test has its exports limited in each failed interval of the horizon.
    Net transfer counts exports as positive and imports as negative. The limit is the looser of two values:
    the BAA's base net transfer for the interval, and its net transfer in the interval before the failed one.
    So net transfer <= max(base net transfer, previous net transfer).
  type: Existing
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ082
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Net transfer of a failed BAA in the FRU scenario
  statement: >-
    A BAA that failed the FRU sufficiency test keeps its net transfer in the FRU deployment scenario. In each
    interval of the horizon it equals the net transfer of the base scenario, which serves the demand forecast.
    Single transfers (ETSRs) may still move in the scenario, from zero up to their scheduling limits. That
    applies to dynamic transfers, and in RTPD and STUC to static ones too.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ083
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Net transfer of a passing BAA in the FRU scenario
  statement: >-
    For a BAA that passed the FRU sufficiency test, net transfer in the FRU deployment scenario is
    T + FRU awards + FRU surplus - distributed FRU requirement. T is its net transfer in the base scenario,
    which serves the demand forecast. Each term is the BAA's total for the interval, and this holds in every
    interval of the horizon. Single transfers (ETSRs) may still move in the scenario, from zero up to their
    scheduling limits. That applies to dynamic transfers, and in RTPD and STUC to static ones too.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ084
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Net transfer of a failed BAA in the FRD scenario
  statement: >-
    A BAA that failed the FRD sufficiency test keeps its net transfer in the FRD deployment scenario. In each
    interval of the horizon it equals the net transfer of the base scenario, which serves the demand forecast.
    Single transfers (ETSRs) may still move in the scenario, from zero up to their scheduling limits. That
    applies to dynamic transfers, and in RTPD and STUC to static ones too.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ085
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Net transfer of a passing BAA in the FRD scenario
  statement: >-
    For a BAA that passed the FRD sufficiency test, net transfer in the FRD deployment scenario is
    T - FRD awards - FRD surplus + distributed FRD requirement. T is its net transfer in the base scenario,
    which serves the demand forecast. Each term is the BAA's total for the interval, and this holds in every
    interval of the horizon. Single transfers (ETSRs) may still move in the scenario, from zero up to their
    scheduling limits. That applies to dynamic transfers, and in RTPD and STUC to static ones too.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ086
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Shared ramp capability
  statement: >-
    A resource's energy dispatch, ancillary service awards and FRU and FRD awards must fit within its ramp
    capability, upward and downward. This holds in every interval of the horizon.
  type: Existing
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ087
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Shared capacity
  statement: >-
    A resource's energy dispatch, ancillary service awards and FRU and FRD awards must fit within its upper
    and lower capacity limits. This holds in every interval of the horizon.
  type: Existing
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ088
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Locational marginal price
  statement: >-
    Every PNode and APNode of every BAA in the EIM area has an LMP in each interval of the horizon.
    LMP = (power balance shadow price + marginal GHG price) / loss penalty factor - congestion. The power
    balance price is the BAA's; the greenhouse gas (GHG) price and the loss penalty factor are the location's.
    Congestion is sum(shadow price * shift factor) over the constraints that bind in the base scenario or in
    the FRU or FRD deployment scenario, with the location's shift factor for that interval.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ089
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Components of the LMP
  statement: >-
    Each location's LMP is split into four marginal components: energy, losses, congestion and greenhouse gas.
    This is done for all BAAs of the EIM area and all intervals of the horizon. The congestion component is
    split again, into one part per BAA of the EIM area. Each binding constraint's contribution is shared out
    by its congestion distribution factors.
  type: Existing
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ090
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRU price in a failed BAA
  statement: >-
    In a BAA that failed the FRU sufficiency test, each location has an FRU marginal price in every interval
    of the horizon. FRUMP = procurement price - congestion. The procurement price is the shadow price of the
    BAA's own FRU procurement constraint. Congestion is sum(shadow price * shift factor) over the constraints
    that bind in the FRU deployment scenario, with the location's shift factor for that interval.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ091
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRU price in a passing BAA
  statement: >-
    In a BAA that passed the FRU sufficiency test, each location has an FRU marginal price in every interval
    of the horizon. FRUMP = transfer price + procurement price - congestion. The transfer price is the shadow
    price of the BAA's net transfer constraint in the FRU deployment scenario. The procurement price is the
    shadow price of the passing group's FRU procurement constraint. Congestion is
    sum(shadow price * shift factor) over the constraints that bind in the FRU deployment scenario, with the
    location's shift factor for that interval.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ092
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRD price in a failed BAA
  statement: >-
    In a BAA that failed the FRD sufficiency test, each location has an FRD marginal price in every interval
    of the horizon. FRDMP = procurement price + congestion. The procurement price is the shadow price of the
    BAA's own FRD procurement constraint. Congestion is sum(shadow price * shift factor) over the constraints
    that bind in the FRD deployment scenario, with the location's shift factor for that interval.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ093
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRD price in a passing BAA
  statement: >-
    In a BAA that passed the FRD sufficiency test, each location has an FRD marginal price in every interval
    of the horizon. FRDMP = transfer price + procurement price + congestion. The transfer price is the shadow
    price of the BAA's net transfer constraint in the FRD deployment scenario. The procurement price is the
    shadow price of the passing group's FRD procurement constraint. Congestion is
    sum(shadow price * shift factor) over the constraints that bind in the FRD deployment scenario, with the
    location's shift factor for that interval.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ094
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: SP-Tie locational marginal price
  statement: >-
    Every scheduling point-intertie (SP-Tie) location of every BAA in the EIM area has an LMP in each interval
    of the horizon. SP-Tie LMP = (power balance shadow price + marginal GHG price) / loss penalty factor
    + intertie prices - congestion. The power balance price is the BAA's; the greenhouse gas (GHG) price and
    the loss penalty factor are the location's. Intertie prices are the summed shadow prices of the location's
    binding intertie scheduling limits (ISLs) and intertie constraints (ITCs). Congestion is
    sum(shadow price * shift factor) over the constraints that bind in the base scenario or in the FRU or FRD
    deployment scenario, with the location's shift factor for that interval.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ095
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Components of the SP-Tie LMP
  statement: >-
    Each scheduling point-intertie (SP-Tie) LMP is split into four marginal components: energy, losses,
    congestion and greenhouse gas. This is done for all BAAs of the EIM area and all intervals of the horizon.
    The congestion component is split again, into one part per BAA of the EIM area. Each binding constraint's
    contribution is shared out by its congestion distribution factors.
  type: Existing
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ096
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRU price at an SP-Tie location
  statement: >-
    Every scheduling point-intertie (SP-Tie) location in the EIM area has an FRU marginal price in each
    interval of the horizon. It is first priced like any other location of its BAA. The shadow prices of its
    binding intertie scheduling limits (ISLs) and intertie constraints (ITCs) are then added. The FRU awards
    of tie generators are settled at this price.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ097
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: FRD price at an SP-Tie location
  statement: >-
    Every scheduling point-intertie (SP-Tie) location in the EIM area has an FRD marginal price in each
    interval of the horizon. It is first priced like any other location of its BAA. The shadow prices of its
    binding intertie scheduling limits (ISLs) and intertie constraints (ITCs) are then added. The FRD awards
    of tie generators are settled at this price.
  type: Core
  systems: [RTPD, STUC, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ103
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: LMP at a base ETSR financial location
  statement: >-
    The LMP at the financial location of a base ETSR is a sum of four terms. (1) The system marginal energy
    cost. (2) The power balance shadow price of the FROM BAA, unless that BAA is CISO. (3) The shadow price of
    every ITC or ISL tied to both the FROM BAA and the ETSR's intertie. When the FROM BAA is CISO, the
    scheduling point at that intertie is used instead. (4) The marginal GHG price, when the FROM BAA lies
    outside California's GHG regulation area. That area is made up of the California BAAs: CISO, BANC, TID
    and, from 1 April 2021, LADWP.
  type: Core
  systems: [RTM, STUC, HASP, RTPD, RTD]
  tariff: ["44.2.4.3"]

- id: FRPDY-BRQ105
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: A BAA in contingency leaves the passing groups
  statement: >-
    An EIM BAA in contingency is taken out of both the FRU and the FRD passing group. No FRU or FRD is
    procured for it.
  type: Core
  systems: [RTD]

- id: FRPDY-BRQ106
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: New group inputs during a contingency
  statement: >-
    Every five minutes while an EIM BAA is in contingency, the market receives new inputs for the FRU and FRD
    passing groups without that BAA. They are the five-minute histogram values, thresholds and regression
    coefficients from which a group's requirement is computed.
  type: Core
  systems: [RTD]

- id: FRPDY-BRQ107
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: No requirement for an EIM BAA in contingency
  statement: >-
    An EIM BAA in contingency has FRU and FRD requirements of zero.
  type: Existing
  systems: [RTD]

- id: FRPDY-BRQ108
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Net transfer of an EIM BAA in contingency
  statement: >-
    While an EIM BAA is in contingency, its net transfer is held at the base scenario's value from earlier
    advisory intervals.
  type: Existing
  systems: [RTD]

- id: FRPDY-BRQ110
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: No requirement for CISO in contingency
  statement: >-
    While CISO is in contingency (an RTCD or RTDD run), its FRU and FRD requirements are zero.
  type: Existing
  systems: [RTCD, RTDD]

- id: FRPDY-BRQ111
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: EIM results during a CISO contingency
  statement: >-
    While CISO is in contingency, results for the EIM BAAs keep going out. They are the advisory values of the
    RTD run before the contingency.
  type: Existing
  systems: [RTCD, RTDD]

- id: FRPDY-BRQ111B
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Requirement thresholds input
  statement: >-
    An internal ISO system supplies the market with the minimum and maximum thresholds on the FRU and FRD
    requirements.
  type: Core
  systems: [RTM, Internal ISO System]

- id: FRPDY-BRQ111D
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Fallback coefficients for a passing group
  statement: >-
    An internal ISO system supplies a passing group's dynamic regression coefficients in real time. If they do
    not arrive, the group's FRU or FRD uncertainty requirement is computed with the coefficients of the EIM
    area.
  type: Core
  systems: [RTPD, STUC, RTD, Internal ISO System]

- id: FRPDY-BRQ111E
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Five- and fifteen-minute FRU curves of each BAA
  statement: >-
    The market receives a five-minute and a fifteen-minute FRU demand price curve per BAA of the EIM area. A
    curve is a list of points (Q_k, P_k), k = 1..n. Quantities are positive and rise; they are sorted in
    ascending order to make sure of it. Prices are positive and fall.
  type: Core
  systems: [RTPD, STUC, RTD]

- id: FRPDY-BRQ111F
  area: real-time
  section: "5.1 Business Process: Manage Real Time Market"
  title: Default five- and fifteen-minute FRD curves of each BAA
  statement: >-
    The market receives a five-minute and a fifteen-minute FRD demand price curve per BAA of the EIM area, to
    serve as its default. A curve is a list of points (Q_k, P_k), k = 1..n. Quantities are negative and fall;
    they are sorted in descending order to make sure of it. Prices are positive and fall.
  type: Core
  systems: [RTPD, STUC, RTD]
