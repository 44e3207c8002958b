Feature: Market simulation of the EDAM access charge
  It is EDAM's second year, so a requirement has all four parts. Each is spread over the other BAAs' gross load:
  CISO's 1,008,000 over 400,000 MWh at 2.52 $/MWh, and PACE's 400,000 and PGE's 192,000 over 800,000 at 0.50 and 0.24.

  Background:
    Given the trade date is 2027-02-01
    And the baas
      | baa  |
      | CISO |
      | PACE |
      | PGE  |
    And the transmission owners
      | pto   | trr      |
      | CEDAR | 30000000 |
      | MAPLE | 10000000 |
    And the baa revenue
      | baa  | requirement | component_2 | component_3 | true_up | gross_load |
      | PACE | 400000      | 50000       | 20000       | -10000  | 200000     |
      | PGE  | 192000      | 0           | 0           | 2000    | 200000     |
    And unless stated, the attest have
      | from_day   |
      | 2027-01-01 |
    And the events
      | at               | event  | pto   | component_1 | component_2 | component_3 | true_up | total  | gross_load |
      | 2026-10-15 09:00 | attest | CEDAR | 403200      | 201600      | 100800      | -33600  | 672000 | 400000     |
    And the nodes
      | node | baa  | zone  | typical_load |
      | CITY | CISO | COAST | 280          |
      | FARM | PACE | PLAIN | 100          |
      | PORT | PGE  | RIVER | 100          |
    And the zones
      | zone  | baa  |
      | COAST | CISO |
      | PLAIN | PACE |
      | RIVER | PGE  |
    And the resources
      | resource | resource_type | node | sc    | pmax |
      | GAS      | generator     | CITY | ALDER | 500  |
      | COAL     | generator     | FARM | PACE  | 500  |
      | HYDRO    | generator     | PORT | PGE   | 500  |
      | HOMES    | load          | CITY | NORTH | 200  |
      | MILL     | load          | CITY | SOUTH | 150  |
      | FARMS    | load          | FARM | PACE  | 100  |
      | DOCKS    | load          | PORT | PGE   | 100  |
    And the energy bids
      | resource | segment | to_mw | price |
      | GAS      | 1       | 500   | 30    |
      | COAL     | 1       | 500   | 20    |
      | HYDRO    | 1       | 500   | 45    |
      | HOMES    | 1       | 180   | 200   |
      | MILL     | 1       | 100   | 150   |
      | MILL     | 2       | 150   | 10    |
      | FARMS    | 1       | 100   | 200   |
      | DOCKS    | 1       | 100   | 200   |
    And the capacity bids
      | resource | product | mw | price |
      | GAS      | IRU     | 30 | 4     |
      | GAS      | IRD     | 30 | 3     |
      | GAS      | SR      | 30 | 2     |
      | COAL     | IRU     | 30 | 4     |
      | COAL     | IRD     | 30 | 3     |
      | COAL     | SR      | 30 | 2     |
      | HYDRO    | IRU     | 30 | 4     |
      | HYDRO    | IRD     | 30 | 3     |
      | HYDRO    | SR      | 30 | 2     |
    And the ir requirements
      | baa  | direction | mw |
      | CISO | up        | 20 |
      | CISO | down      | 20 |
      | PACE | up        | 20 |
      | PACE | down      | 20 |
      | PGE  | up        | 20 |
      | PGE  | down      | 20 |
    And the as regions
      | region | node |
      | CISO   | CITY |
      | PACE   | FARM |
      | PGE    | PORT |
    And the as requirements
      | region | product | mw |
      | CISO   | SR      | 10 |
      | PACE   | SR      | 10 |
      | PGE    | SR      | 10 |
    And the forecasts
      | baa  | market | kind   | interval_start   | mw  |
      | CISO | DAM    | demand | 2027-02-01 00:00 | 280 |
      | PACE | DAM    | demand | 2027-02-01 00:00 | 100 |
      | PGE  | DAM    | demand | 2027-02-01 00:00 | 100 |
    And the transfer paths
      | path   | from_baa | to_baa | transfer_limit | carries_reserves | customer | released |
      | INWARD | PACE     | CISO   | 30             | no               |          | yes      |
      | RIGHT  | PACE     | CISO   | 25             | no               | HOLDER   | no       |
      | ONWARD | CISO     | PGE    | 40             | no               |          | yes      |
    And the transfer schedules
      | path  | mw |
      | RIGHT | 5  |

  @EIBPR-MSIM-304A
  Scenario: The last PTO attests on the form, and the rates and requirements are posted
    When PTO MAPLE opens access_attestation
    Then the page's pto_affidavits is empty
    When they submit attest
      | pto   | from_day   | component_1 | component_2 | component_3 | true_up | total | gross_load |
      | CEDAR | 2027-01-01 | 1           | 0           | 0           | 0       | 1     | 1          |
    Then the page shows "may not submit attest"
    When they submit attest
      | pto   | from_day   | component_1 | component_2 | component_3 | true_up | total  | gross_load |
      | MAPLE | 2027-01-01 | 302400      | 0           | 0           | 33600   | 336000 | 200000     |
    And every stage runs
    Then the public gets edam_access_rates
      | recovers_for | applied_to | rate | total_rate |
      | PACE         | CISO       | 0.50 | 0.74       |
      | PGE          | CISO       | 0.24 | 0.74       |
      | CISO         | PACE       | 2.52 | 2.76       |
      | PGE          | PACE       | 0.24 | 2.76       |
      | CISO         | PGE        | 2.52 | 3.02       |
      | PACE         | PGE        | 0.50 | 3.02       |
    And the public gets edam_revenue_requirements
      | baa  | component_1 | component_2 | component_3 | true_up | requirement | gross_load |
      | CISO | 705600      | 201600      | 100800      | 0       | 1008000     | 600000     |
      | PACE | 340000      | 50000       | 20000       | -10000  | 400000      | 200000     |
      | PGE  | 190000      | 0           | 0           | 2000    | 192000      | 200000     |
    And BAA entity PACE gets baa_recoverable_revenue
      | baa  | component_1 | component_2 | component_3 | true_up | requirement |
      | PACE | 340000      | 50000       | 20000       | -10000  | 400000      |
    And SC ALDER is refused baa_recoverable_revenue
    # A twelfth of what it attested.
    And PTO CEDAR gets monthly_recoverable_revenue
      | pto   | component_1 | component_2 | component_3 | true_up | total |
      | CEDAR | 33600       | 16800       | 8400        | -2800   | 56000 |
    And the public is refused monthly_recoverable_revenue
    When the public opens iso_access_rates
    Then the page shows "Website: Settlements"
    And the page's iso_access_rates is
      | recovers_for | applied_to | rate |
      | CISO         | PACE       | 2.52 |
      | CISO         | PGE        | 2.52 |
      | PACE         | CISO       | 0.50 |
      | PGE          | CISO       | 0.24 |
    When the public opens pto_affidavits
    Then the page shows "Website: Settlements"
    And the page's pto_affidavits is
      | pto   | component_1 | component_2 | component_3 | true_up | total  |
      | CEDAR | 403200      | 201600      | 100800      | -33600  | 672000 |
      | MAPLE | 302400      | 0           | 0           | 33600   | 336000 |
    And the public is refused access_attestation

  @EIBPR-MSIM-304B @EIBPR-MSIM-304C
  Scenario: Gross load pays the access charge, and each PTO gets its revenue with the bill determinants
    Given wac_rate is 10
    And the events
      | at               | event  | pto   | component_1 | component_2 | component_3 | true_up | total  | gross_load |
      | 2026-10-16 09:00 | attest | MAPLE | 302400      | 0           | 0           | 33600   | 336000 | 200000     |
    # 20 MWh more than this interval's 15, so HOMES takes 200 in the hour.
    And the meter data
      | resource | interval_start   | mwh |
      | HOMES    | 2027-02-01 00:00 | 35  |
    And the wheel through history
      | day        | mwh | rate |
      | 2027-01-31 | 400 | 8    |
    And the access receipts
      | pto   | day        | received |
      | CEDAR | 2027-01-31 | 50000    |
      | MAPLE | 2027-01-31 | 29000    |
    When every stage runs
    # Every path toward the dearer BAA is full, and MILL's second bid is below the price. GAS makes 280 - 35 + 40.
    Then the ISO operator gets day_ahead_energy_schedules
      | resource | mw  | lmp |
      | GAS      | 285 | 30  |
      | HOMES    | 180 | 30  |
      | MILL     | 100 | 30  |
      | COAL     | 135 | 20  |
      | FARMS    | 100 | 20  |
      | HYDRO    | 60  | 45  |
      | DOCKS    | 100 | 45  |
    And SC PACE gets capacity_resource_awards, including
      | product | award_mw |
      | IRU     | 20       |
      | IRD     | 20       |
    And SC ALDER gets day_ahead_service_awards
      | product | mw |
      | SR      | 10 |
    # The forecast, plus 20 + 10 or less 20.
    And the ISO operator gets day_ahead_rse_details
      | baa  | direction | obligation | passed |
      | CISO | up        | 310        | yes    |
      | CISO | down      | 260        | yes    |
      | PACE | up        | 130        | yes    |
      | PACE | down      | 80         | yes    |
      | PGE  | up        | 130        | yes    |
      | PGE  | down      | 80         | yes    |
    And the ISO operator gets settlement_statement_lines?charge=edam_access_charge
      | party | baa  | quantity | price | amount |
      | NORTH | CISO | 200      | 0.74  | 148    |
      | SOUTH | CISO | 100      | 0.74  | 74     |
      | PACE  | PACE | 100      | 2.76  | 276    |
      | PGE   | PGE  | 100      | 3.02  | 302    |
    And SC NORTH gets settlement_statement?charge=edam_access_charge
      | party | amount |
      | NORTH | 148    |
    # Those 800 go by the requirements: 63% to CISO, 25% to PACE and 12% to PGE. CEDAR has two thirds of CISO's.
    And the ISO operator gets settlement_statement?charge=entity_access_revenue
      | party | amount |
      | PACE  | -200   |
      | PGE   | -96    |
    And PTO CEDAR gets settlement_statement
      | charge             | amount |
      | pto_access_revenue | -336   |
    And PTO MAPLE gets settlement_statement
      | charge             | amount |
      | pto_access_revenue | -168   |
    # CEDAR's parts are 60%, 30%, 15% and -5% of its requirement, and MAPLE's 90% and 10%.
    And PTO CEDAR gets access_revenue_by_component
      | component_1 | component_2 | component_3 | true_up | amount |
      | -201.60     | -100.80     | -50.40      | 16.80   | -336   |
    And PTO MAPLE gets access_revenue_by_component
      | component_1 | component_2 | component_3 | true_up | amount |
      | -151.20     | 0           | 0           | -16.80  | -168   |
    # Outside rights, 30 MWh pass through and 10 are a net export, so 20 are excess. CEDAR has 75% of the TRR.
    And PTO CEDAR gets monthly_wheel_through_revenue
      | month      | volume | revenue |
      | 2027-01-01 | 300    | 2400    |
      | 2027-02-01 | 15     | 150     |
    And PTO MAPLE gets monthly_wheel_through_revenue
      | month      | volume | revenue |
      | 2027-01-01 | 100    | 800     |
      | 2027-02-01 | 5      | 50      |
    # January is due a twelfth of the requirement, and February so far one 28th of that.
    And PTO CEDAR gets monthly_access_shortfall
      | month      | projected | collected | shortfall |
      | 2027-01-01 | 56000     | 50000     | 6000      |
      | 2027-02-01 | 2000      | 336       | 1664      |
    And PTO MAPLE gets monthly_access_shortfall
      | month      | projected | collected | shortfall |
      | 2027-01-01 | 28000     | 29000     | -1000     |
      | 2027-02-01 | 1000      | 168       | 832       |
    And SC CEDAR is refused access_revenue_by_component
    And BAA entity PACE is refused monthly_wheel_through_revenue
    And the public is refused monthly_access_shortfall
    And books_close finds nothing
