# platen render template.yaml --data data.yaml -o invoice.pdf
version: 1
info: { title: "{{ title }} {{ number }}", author: "{{ seller.name }}", lang: en }
format: { locale: en-IE, currency: "{{ currency }}" }

# An accessible Factur-X invoice. Its XML and its page get their sums from the same `invoice`.
standards: [pdf/a-3a, pdf/ua-1]
einvoice: { xml: "{{ invoice.xml }}" }

let:
  accent: "#0f5c6e"
  invoice: "{{ data | invoice }}"
  totals: "{{ invoice.totals }}"
  isCredit: "{{ invoice.type == 'creditNote' }}"
  title: { if: isCredit, then: Credit note, else: Invoice }

styles:
  base: { color: "#16202e", fontSize: 10 }
  muted: { color: "#5b6676" }
  detail: { base: muted, fontSize: 9 }
  note: { marginTop: 12 }
  right: { textAlign: right }
  label: { base: muted, fontSize: 7.5, fontWeight: bold, letterSpacing: 0.5, marginBottom: 3 }
  link: { color: "{{ accent }}", textDecoration: none }
  pageFooter: { base: muted, fontSize: 8 }

page:
  size: A4
  margin: [18mm, 20mm, 22mm]
  footer:
    type: row
    widths: [1fr, auto]
    style: { borderTop: "0.5pt #dde3e8", paddingTop: 7 }
    content:
      - type: text
        text:
          - "{{ seller.name }}"
          - { if: seller.vatId, then: "  ·  VAT ID {{ seller.vatId }}" }
          - { if: seller.taxId, then: "  ·  Tax number {{ seller.taxId }}" }
      - { type: text, style: right, text: ["Page ", { field: page }, " of ", { field: pages }] }

partials:
  labelled:
    type: stack
    content:
      - { type: text, style: label, text: "{{ label }}" }
      - "{{ value }}"
  fact: [{ type: cell, header: true, content: "{{ label }}" }, "{{ value }}"]
  sum:
    [{ type: cell, header: true, content: "{{ label | join: '' }}", style: muted }, "{{ amount | money: digits: 2 }}"]
  adjustment:
    partial: sum
    with:
      label:
        - "{{ item.reason | default: kind }}"
        - { if: invoice.taxes.size > 1, then: " (VAT {{ item.vat.rate | number }}%)" }
      amount: "{{ item.amount | times: sign }}"
  party:
    type: stack
    content:
      - { type: text, style: label, text: "{{ label }}" }
      - type: text
        text:
          - { text: "{{ party.name }}", style: strong }
          - "\n{{ party.address.street | join: '\\n' }}\n{{ party.address.postcode | default: '' }} {{ party.address.city | default: '' }}"
          - if: invoice.buyer.address.country != invoice.seller.address.country
            then: "\n{{ party.address.country }}"
          - if: party.vatId
            then: { text: "\nVAT ID {{ party.vatId }}", style: muted }

content:
  - type: row
    widths: [auto, 1fr, auto]
    style: { gap: 10, alignItems: center }
    content:
      - { type: image, src: logo.png, width: 36, alt: "Logo of {{ seller.name }}" }
      - { type: text, text: "{{ seller.name }}", style: [strong, { fontSize: 14 }] }
      - type: heading
        text: ["{{ title }} ", { text: "{{ number }}", style: [muted, { fontWeight: normal }] }]
        style: { fontSize: 22, color: "{{ accent }}" }

  - type: row
    widths: [1fr, 1fr, 150]
    style: { marginTop: 34 }
    content:
      - { partial: party, with: { label: BILLED TO, party: "{{ invoice.buyer }}" } }
      - { partial: party, with: { label: FROM, party: "{{ invoice.seller }}" } }
      - type: stack
        style: { gap: 0 }
        content:
          - { type: text, style: label, text: DETAILS }
          - type: table
            columns: [{ width: auto, style: muted }, { width: 1fr, style: right }]
            cellStyle: { border: 0, padding: 0 }
            rows:
              - { partial: fact, with: { label: Invoice date, value: "{{ invoice.issued | date }}" } }
              - if: invoice.due
                then: { partial: fact, with: { label: Due date, value: "{{ invoice.due | date }}" } }
              - if: invoice.delivery.date
                then: { partial: fact, with: { label: Delivered, value: "{{ invoice.delivery.date | date }}" } }
              - if: invoice.period.start
                then: { partial: fact, with: { label: Period from, value: "{{ invoice.period.start | date }}" } }
              - if: invoice.period.end
                then: { partial: fact, with: { label: Period to, value: "{{ invoice.period.end | date }}" } }
              - if: invoice.order
                then: { partial: fact, with: { label: Your order, value: "{{ invoice.order }}" } }
              - if: invoice.buyerReference
                then: { partial: fact, with: { label: Your reference, value: "{{ invoice.buyerReference }}" } }
              - each: earlier in invoice.preceding
                do: { partial: fact, with: { label: For invoice, value: "{{ earlier.number }}" } }

  - type: table
    style: { marginTop: 32, marginBottom: 8 }
    columns: [1fr, { width: 76, style: right }, { width: 76, style: right }, { width: 84, style: right }]
    cellStyle: { padding: [7, 10], borderColor: "#dde3e8" }
    headerStyle: { background: "{{ accent }}", color: white, fontSize: 9, padding: [6, 10], border: 0 }
    header: [[Description, Quantity, Unit price, Amount]]
    rows:
      - each: line in invoice.lines
        do:
          - type: text
            text:
              - { text: "{{ line.name }}", style: strong }
              - if: line.description
                then: { text: "\n{{ line.description }}", style: detail }
              - if: invoice.taxes.size > 1
                then: { text: "\nVAT {{ line.vat.rate | number }}%", style: detail }
              - each: item in line.allowances
                do:
                  {
                    text: "\nLess {{ item.amount | money: digits: 2 }}: {{ item.reason | default: 'Discount' }}",
                    style: detail,
                  }
              - each: item in line.charges
                do:
                  {
                    text: "\nPlus {{ item.amount | money: digits: 2 }}: {{ item.reason | default: 'Charge' }}",
                    style: detail,
                  }
          - "{{ line.quantity | number }} {{ line.unit | default: '' }}"
          - type: text
            text:
              - "{{ line.price | money: digits: line.priceDigits }}"
              - { if: line.per, then: { text: "\nper {{ line.per | number }}", style: detail } }
          - "{{ line.net | money: digits: 2 }}"

  - type: table
    style: { marginLeft: auto, breakBefore: avoid, breakInside: avoid }
    columns: [126, { width: 100, style: right }]
    cellStyle: { border: 0, padding: [3, 10] }
    rows:
      - { partial: sum, with: { label: Subtotal, amount: "{{ totals.lines }}" } }
      - each: item in invoice.allowances
        do: { partial: adjustment, with: { item: "{{ item }}", kind: Discount, sign: -1 } }
      - each: item in invoice.charges
        do: { partial: adjustment, with: { item: "{{ item }}", kind: Charge, sign: 1 } }
      - each: tax in invoice.taxes
        do:
          style: { paddingBottom: { if: forloop.last, then: 8, else: 3 } }
          cells:
            - type: cell
              header: true
              style: muted
              content:
                if: tax.base == totals.lines and invoice.taxes.size == 1
                then: "VAT {{ tax.rate | number }}%"
                else: "VAT {{ tax.rate | number }}% of {{ tax.base | money: digits: 2 }}"
            - "{{ tax.amount | money: digits: 2 }}"
      - if: totals.due != totals.gross
        then: { partial: sum, with: { label: Total, amount: "{{ totals.gross }}" } }
      - if: totals.prepaid != 0
        then: { partial: sum, with: { label: Paid already, amount: "{{ totals.prepaid | times: -1 }}" } }
      - if: totals.rounding != 0
        then: { partial: sum, with: { label: Rounding, amount: "{{ totals.rounding }}" } }
      - style: [strong, { fontSize: 13, color: "{{ accent }}", borderTop: "1pt {{ accent }}", paddingTop: 7 }]
        cells:
          - { type: cell, header: true, content: { if: isCredit, then: Total credit, else: Total due } }
          - "{{ totals.due | money: digits: 2 }}"

  - each: tax in invoice.taxes
    doAll: [{ if: tax.reason, then: { type: text, style: note, text: "{{ tax.reason }}" } }]
  - each: note in invoice.notes
    do: { type: text, style: note, text: "{{ note.text }}" }
  - if: invoice.payment.terms
    then: { type: text, style: note, text: "{{ invoice.payment.terms }}" }

  - if: invoice.payment.iban and totals.due > 0 and not isCredit
    then:
      type: stack
      style: { marginTop: 32, padding: [14, 16], background: "#edf5f6", borderRadius: 6, gap: 10, breakInside: avoid }
      content:
        - type: heading
          level: 2
          text: [Please pay by bank transfer, { if: invoice.due, then: " by {{ invoice.due | date }}" }]
          style: { fontSize: 11, color: "{{ accent }}" }
        - type: row
          widths: [2fr, 1fr, auto]
          content:
            - { partial: labelled, with: { label: IBAN, value: "{{ payment.iban }}" } }
            - { partial: labelled, with: { label: BIC, value: "{{ payment.bic | default: '–' }}" } }
            - { partial: labelled, with: { label: REFERENCE, value: "{{ payment.reference | default: number }}" } }

  - type: text
    style: [muted, { marginTop: 16 }]
    text:
      - Thank you for your business.
      - if: seller.contact.email
        thenAll:
          - " For questions about this invoice, write to "
          - { text: "{{ seller.contact.email }}", link: "mailto:{{ seller.contact.email }}" }
          - "."
