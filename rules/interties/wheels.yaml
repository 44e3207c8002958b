- table: wheels
  defines: wheel
  says: Energy that is only carried through, as an import and an export that go together.
  columns:
    import_leg: {says: The import., refers: resource}
    export_leg: {says: The export., refers: resource}

- check: wheel_has_an_import_and_an_export
  basis: practice
  says: A wheel's legs are an import and an export.
  for_each: wheels
  let:
    leg: side if role == "intertie" else "none"
  require: at(leg, resource=import_leg) == "supply" and at(leg, resource=export_leg) == "demand"
  otherwise: stop
  message: "The wheel {wheel} needs an import as its import_leg and an export as its export_leg."

- derive: is_wheeled
  basis: practice
  says: A resource is wheeled if it is a leg of any wheel.
  for_each: resource
  where: role == "intertie"
  value: any(resource in [import_leg, export_leg], over=wheel)
  default: false
