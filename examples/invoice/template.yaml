# platen render template.yaml --data data.yaml -o invoice.pdf
version: 1
info: { title: "Invoice {{ number }}", author: "{{ seller.name }}", lang: en }
format: { locale: en-IE, currency: "{{ currency }}" }

let:
  accent: "#0f5c6e"
  amounts:
    each: line in lines
    do: "{{ line.quantity | times: line.price | round: 2 }}"
  net: "{{ amounts | sum }}"
  tax: "{{ net | times: vat | divided_by: 100 | round: 2 }}"

styles:
  base: { color: "#16202e", fontSize: 10 }
  muted: { color: "#5b6676" }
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
      - "{{ seller.name }}  ·  VAT ID {{ seller.vatId }}"
      - { type: text, style: right, text: ["Page ", { field: page }, " of ", { field: pages }] }

partials:
  labelled:
    type: stack
    content:
      - { type: text, style: label, text: "{{ label }}" }
      - "{{ value }}"
  party:
    type: stack
    content:
      - { type: text, style: label, text: "{{ label }}" }
      - type: text
        text:
          - { text: "{{ party.name }}", style: strong }
          - "\n{{ party.address.street | join: '\\n' }}\n{{ party.address.postcode }} {{ party.address.city }}"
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
        text: ["Invoice ", { text: "{{ number }}", style: [muted, { fontWeight: normal }] }]
        style: { fontSize: 22, color: "{{ accent }}" }

  - type: row
    widths: [1fr, 1fr, 150]
    style: { marginTop: 34 }
    content:
      - { partial: party, with: { label: BILLED TO, party: "{{ buyer }}" } }
      - { partial: party, with: { label: FROM, party: "{{ seller }}" } }
      - type: stack
        style: { gap: 0 }
        content:
          - { type: text, style: label, text: DETAILS }
          - type: table
            columns: [{ width: auto, style: muted }, { width: 1fr, style: right }]
            cellStyle: { border: 0, padding: 0 }
            rows:
              - [{ type: cell, header: true, content: Invoice date }, "{{ issued | date }}"]
              - [{ type: cell, header: true, content: Due date }, "{{ due | date }}"]
              - if: order
                then: [{ type: cell, header: true, content: Your order }, "{{ order }}"]

  - type: table
    style: { marginTop: 32, marginBottom: 8 }
    columns: [1fr, { width: 76, style: right }, { width: 76, style: right }, { width: 84, style: right }]
    cellStyle: { padding: [7, 10], borderColor: "#dde3e8" }
    headerStyle: { background: "{{ accent }}", color: white, fontSize: 9, padding: [6, 10], border: 0 }
    header: [[Description, Quantity, Unit price, Amount]]
    rows:
      - each: line in lines
        do:
          - type: text
            text:
              - { text: "{{ line.name }}", style: strong }
              - if: line.description
                then: { text: "\n{{ line.description }}", style: [muted, { fontSize: 9 }] }
          - "{{ line.quantity | number }} {{ line.unit | default: '' }}"
          - "{{ line.price | money }}"
          - "{{ line.quantity | times: line.price | money }}"

  - type: table
    style: { marginLeft: auto, breakBefore: avoid, breakInside: avoid }
    columns: [126, { width: 100, style: right }]
    cellStyle: { border: 0, padding: [3, 10] }
    rows:
      - [{ type: cell, header: true, content: Subtotal, style: muted }, "{{ net | money }}"]
      - style: { paddingBottom: 8 }
        cells: [{ type: cell, header: true, content: "VAT {{ vat | number }}%", style: muted }, "{{ tax | money }}"]
      - style: [strong, { fontSize: 13, color: "{{ accent }}", borderTop: "1pt {{ accent }}", paddingTop: 7 }]
        cells: [{ type: cell, header: true, content: Total due }, "{{ net | plus: tax | money }}"]

  - type: stack
    style: { marginTop: 32, padding: [14, 16], background: "#edf5f6", borderRadius: 6, gap: 10, breakInside: avoid }
    content:
      - type: heading
        level: 2
        text: "Please pay by bank transfer by {{ due | date }}"
        style: { fontSize: 11, color: "{{ accent }}" }
      - type: row
        widths: [2fr, 1fr, auto]
        content:
          - { partial: labelled, with: { label: IBAN, value: "{{ payment.iban }}" } }
          - { partial: labelled, with: { label: BIC, value: "{{ payment.bic }}" } }
          - { partial: labelled, with: { label: REFERENCE, value: "{{ number }}" } }

  - type: text
    style: [muted, { marginTop: 16 }]
    text:
      - "Thank you for your business. For questions about this invoice, write to "
      - { text: "{{ seller.contact.email }}", link: "mailto:{{ seller.contact.email }}" }
      - "."
