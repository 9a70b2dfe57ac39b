kinds:
  item:
    title: {en: "Beams, plates and welding", ru: "Балки, пластины и сварка"}
    key: items
    identity: {item: id}
    name: "{id}"

  inspection:
    title: {en: Inspection, ru: Контроль}
    within: item
    identity: {test: test}
    name: "{id}: {test}"
