- table: earlier_capacity_settlements
  keys: [resource, product, day]
  unlisted: [resource]
  implements: [DAME-BRQ-10400]
  says: What was settled for IR and RC before the trade date. A row may stand for several days of its month.
  columns:
    payment: {says: "The payment for the awards, negative as on a statement.", unit: $, default: 0}
    no_pay_charge: {says: The charge for what was not delivered., unit: $, default: 0}

- dimension: settlement_zone
  says: A surplus zone, or a BAA for those of its resources that lie in none.

- derive: capacity_settlement_of_day
  implements: [DAME-BRQ-10400]
  says: What each resource is paid for each IR and RC product on the trade date, and what it is charged back.
  for_each: [resource, product]
  where: count(over=da_capacity_payment) > 0
  columns:
    payment: sum(amount, over=da_capacity_payment)
    no_pay_charge: sum(amount, over=no_pay)

- derive: capacity_settlement_in_zone
  implements: [DAME-BRQ-10400]
  says: Those amounts belong to the zone of the resource's node.
  for_each: capacity_settlement_of_day
  keyed_by: [{settlement_zone: "default(zone, baa)"}, resource, product]
  columns: {payment: payment, no_pay_charge: no_pay_charge}

- derive: capacity_settlement_so_far
  implements: [DAME-BRQ-10400]
  says: The earlier days that count are those of the trade date's month.
  for_each: earlier_capacity_settlements
  where: family != "AS" and first_of_month(trade_date) <= day < trade_date
  columns: {payment: payment, no_pay_charge: no_pay_charge}

- derive: capacity_settlement_before
  implements: [DAME-BRQ-10400]
  says: Each resource's amounts for those days together.
  for_each: [resource in capacity_settlement_so_far, product]
  where: count(over=capacity_settlement_so_far) > 0
  columns:
    payment: sum(payment, over=capacity_settlement_so_far)
    no_pay_charge: sum(no_pay_charge, over=capacity_settlement_so_far)

- derive: capacity_charge_codes
  implements: [DAME-BRQ-10400]
  says: Only RCU has charge codes with numbers, which it takes over from RUC availability.
  for_each: product
  where: product == "RCU"
  columns: {payment: '"6800"', no_pay_charge: '"6824"'}

- report: zonal_capacity_settlements
  implements: [DAME-BRQ-10400]
  title: Daily IR and RC payments and no-pay by zone
  says: The day's payments for each product in each zone, which are negative, and its no-pay charges.
  published_on: oasis
  audience: public
  corrections: true
  for_each: [settlement_zone in capacity_settlement_in_zone, product]
  where: count(over=capacity_settlement_in_zone) > 0
  names: {settlement_zone: ZONE}
  columns:
    payment_code: {value: "capacity_charge_codes[payment]", optional: true}
    payment: sum(payment, over=capacity_settlement_in_zone)
    no_pay_code: {value: "capacity_charge_codes[no_pay_charge]", optional: true}
    no_pay: sum(no_pay_charge, over=capacity_settlement_in_zone)

- report: monthly_capacity_settlements
  implements: [DAME-BRQ-10400]
  title: Monthly IR and RC payments and no-pay by resource
  says: Each resource's payments and no-pay charges, under a number, from the first of the month to the trade date.
  published_on: oasis
  audience: public
  corrections: true
  for_each: capacity_settlement_of_day or capacity_settlement_before
  anonymises: [resource]
  names: {resource: RESOURCE_SEQ}
  columns:
    month: first_of_month(trade_date)
    payment_code: {value: "capacity_charge_codes[payment]", optional: true}
    payment: default(capacity_settlement_of_day[payment], 0) + default(capacity_settlement_before[payment], 0)
    no_pay_code: {value: "capacity_charge_codes[no_pay_charge]", optional: true}
    no_pay: default(capacity_settlement_of_day[no_pay_charge], 0) + default(capacity_settlement_before[no_pay_charge], 0)
