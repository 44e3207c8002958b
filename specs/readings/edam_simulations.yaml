# EIBPR's market simulations: what is unclear, and what Gridlex takes it to mean.

- ids: [EIBPR-MSIM-300]
  question: The operator submits each hour's status and reason through an interface that another document specifies.
  reading: >-
    The operator gives net_export_settings and declared_conditions, with a comment if it likes. The status and the
    reason code follow from those and from the criteria that the rules work out.

- ids: [EIBPR-MSIM-301, EIBPR-MSIM-302]
  question: They do not say how a right that is partly scheduled or partly released appears at a transfer location.
  reading: >-
    Each part is a path of its own between the same two BAAs, and an ITC is the hourly limit of the BAAs' own path.
    All have the same prices, so the revenue on a scheduled right's path is its pro rata share of the location's.

- ids: [EIBPR-MSIM-302]
  question: RCU and RCD each have a shadow price, but RUC has one limit in each direction of a path.
  reading: RCU one way is RCD the other, so both are published with that limit's price.

- ids: [EIBPR-MSIM-303A]
  question: It asks for a deficiency of tier 3, but the document defines no tiers.
  reading: >-
    Tier 3 is taken to be a deficiency of more than half the IRU requirement. The on-peak price is the same for every
    deficiency, so a case that needs the tariff's tiers gives the surcharges in da_sufficiency.

- ids: [EIBPR-MSIM-303, EIBPR-MSIM-303A, EIBPR-MSIM-303B, EIBPR-MSIM-303C, EIBPR-MSIM-303D, EIBPR-MSIM-303E,
        EIBPR-MSIM-303F, EIBPR-MSIM-304B]
  question: They name one DA-RSE charge code where EIBPR-BRQ-143 and 145 name two, and do not define RSE requirements.
  reading: >-
    The code is the two charges rse_surcharge and rse_surcharge_revenue. The requirements are the demand forecast with
    the imbalance reserve and ancillary service requirements of each direction.

- ids: [EIBPR-MSIM-304A]
  question: It does not say who an EDAM BAA's transmission service providers are, or who may use the posted form.
  reading: >-
    Each BAA's entity stands for its providers. The attestation form is a page of the portal, on which a PTO signs in
    and attests for itself.

- ids: [EIBPR-MSIM-304C]
  question: One sentence shares the revenue by TRR, and the next by EDAM recoverable revenue.
  reading: >-
    BAAs and PTOs alike are paid by recoverable revenue, and a PTO's payment is split among its components in proportion
    to them. TRR shares only the excess wheel-through, as in EIBPR-BRQ-193.
