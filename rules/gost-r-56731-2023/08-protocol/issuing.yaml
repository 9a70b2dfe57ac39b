# What a passport and a protocol need in order to be issued. The standard asks for none of it, so all is optional.
kinds:
  issue:
    title: {en: Document details, ru: Реквизиты документов}
    key: documents
    single: true

facts:
  laboratory:
    accreditation:
      label: {en: Accreditation, ru: Аккредитация}
      hint: {en: The number of the record and who made it., ru: Номер записи об аккредитации и орган по аккредитации.}
      also: [Аттестат аккредитации]
      type: text
      optional: true

  issue:
    protocol_number: {type: text, optional: true, label: {en: Number of the protocol, ru: Номер протокола}}
    protocol_date: {type: date, optional: true, label: {en: Date of the protocol, ru: Дата протокола}}
    passport_number: {type: text, optional: true, label: {en: Number of the passport, ru: Номер паспорта}}
    passport_date: {type: date, optional: true, label: {en: Date of the passport, ru: Дата паспорта}}
    customer: {type: text, optional: true, label: {en: Customer, ru: Заказчик}}
    customer_address: {type: text, optional: true, label: {en: Customer's address, ru: Адрес заказчика}}
    laboratory_head: {type: text, optional: true, label: {en: Head of the laboratory, ru: Руководитель лаборатории}}
    prepared_by: {type: text, optional: true, label: {en: Passport prepared by, ru: Паспорт составил}}
    checked_by: {type: text, optional: true, label: {en: Passport checked by, ru: Паспорт проверил}}
    approved_by: {type: text, optional: true, label: {en: Passport approved by, ru: Паспорт утвердил}}
    approver_position:
      label: {en: Position of the person approving, ru: Должность утверждающего}
      type: text
      optional: true
    letterhead:
      label: {en: Letterhead, ru: Шапка бланка}
      hint: {en: An image for the top of the first page., ru: Изображение для верха первого листа.}
      type: file
      optional: true

rules:
  - check: protocol-after-tests
    credibility: impossible
    clause: "8.1"
    for: issue
    when: given(protocol_date)
    require: all(elapsed(t.date, protocol_date) >= 0 * day for t in tests if known(t.date))
    blame: protocol_date
    title: {en: Date of the protocol, ru: Дата протокола}
    message:
      en: >-
        can the protocol be dated {protocol_date}, before these tests were run:
        {[t for t in tests if surely(elapsed(t.date, protocol_date) < 0 * day)]}?
      ru: >-
        может ли протокол быть датирован {protocol_date}, если позже проведены испытания
        {[t for t in tests if surely(elapsed(t.date, protocol_date) < 0 * day)]}?
    note: &after
      en: A document cannot give the results of tests still to be run. It may bear the date of the last one.
      ru: Документ не может содержать результаты еще не проведенных испытаний. Он может быть выдан в день последнего из них.
    examples:
      - {given: {protocol_date: 2025-04-16, tests: [{date: 2025-03-01}, {date: 2025-04-16}, {}]}, then: pass}
      - {given: {protocol_date: 2025-04-15, tests: [{date: 2025-03-01}, {date: 2025-04-16}, {}]}, then: missing}
      - {given: {tests: [{date: 2025-03-01}, {date: 2025-04-16}, {}]}, then: skipped}

  - check: passport-after-tests
    credibility: impossible
    clause: "8.1"
    for: issue
    when: given(passport_date)
    require: all(elapsed(t.date, passport_date) >= 0 * day for t in tests if known(t.date))
    blame: passport_date
    title: {en: Date of the passport, ru: Дата паспорта}
    message:
      en: >-
        can the passport be dated {passport_date}, before these tests were run:
        {[t for t in tests if surely(elapsed(t.date, passport_date) < 0 * day)]}?
      ru: >-
        может ли паспорт быть датирован {passport_date}, если позже проведены испытания
        {[t for t in tests if surely(elapsed(t.date, passport_date) < 0 * day)]}?
    note: *after
    examples:
      - {given: {passport_date: 2025-04-16, tests: [{date: 2025-03-01}, {date: 2025-04-16}, {}]}, then: pass}
      - {given: {passport_date: 2025-04-15, tests: [{date: 2025-03-01}, {date: 2025-04-16}, {}]}, then: missing}
      - {given: {tests: [{date: 2025-03-01}, {date: 2025-04-16}, {}]}, then: skipped}

  - check: passport-after-protocol
    credibility: improbable
    clause: "8.1"
    for: issue
    when: given(passport_date) and given(protocol_date)
    require: elapsed(protocol_date, passport_date) >= 0 * day
    blame: [passport_date, protocol_date]
    title: {en: Dates of the passport and the protocol, ru: Даты паспорта и протокола}
    message:
      en: is the passport of {passport_date} really older than the protocol of {protocol_date} that it cites?
      ru: действительно ли паспорт от {passport_date} выдан раньше протокола от {protocol_date}, на который он ссылается?
    note:
      en: A passport is drawn up from the protocol. It is the older only if the protocol was issued again.
      ru: Паспорт составляют по протоколу. Он бывает старше, только если протокол выдан повторно.
    examples:
      - {given: {passport_date: 2025-04-21, protocol_date: 2025-04-21}, then: pass}
      - {given: {passport_date: 2025-04-20, protocol_date: 2025-04-21}, then: missing}
      - {given: {passport_date: 2025-04-20}, then: skipped}
