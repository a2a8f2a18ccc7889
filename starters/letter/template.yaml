# platen render template.yaml --data data.yaml -o letter.pdf
# The text of the letter is in body.md. The address shows in the window of a DL envelope.
version: 1
info: { title: "{{ subject }}", author: "{{ sender.name }}", lang: en-GB }
format: { currency: GBP }

let:
  accent: "#8a2f3c"

styles:
  base: { fontSize: 11, lineHeight: 1.45, color: "#23201f" }
  paragraph: { spaceAfter: 9 }
  list: { spaceAfter: 9 }
  listMarker: { color: "{{ accent }}" }
  link: { color: "{{ accent }}", textDecoration: none }
  note: { fontSize: 8.5, color: "#6b6462" }
  pageHeader: { base: note }
  pageFooter: { base: note }

page:
  size: A4
  margin: [30mm, 25mm, 28mm]
  header: { type: text, text: ["{{ subject }}  ·  page ", { field: page }, " of ", { field: pages }] }
  footer:
    type: text
    style: { borderTop: "0.5pt #d9d2d0", paddingTop: 7 }
    text: "{{ sender.name }}  ·  {{ sender.address | join: ', ' }}  ·  {{ sender.website }}"
  first:
    header: null
    margin: [20mm, 25mm, 28mm]
    background: { type: spacer, height: 5mm, style: { width: 100%, background: "{{ accent }}" } }

content:
  - type: row
    widths: [1fr, auto]
    style: { height: 32mm }
    content:
      - {
          type: text,
          text: "{{ sender.name }}",
          style: [strong, { fontSize: 22, lineHeight: 1.1, color: "{{ accent }}" }],
        }
      - { type: text, text: "{{ sender.email }}\n{{ sender.phone }}", style: [note, { textAlign: right }] }

  - type: row
    widths: [1fr, auto]
    style: { minHeight: 38mm }
    content:
      - {
          type: text,
          text: [{ text: "{{ recipient.name }}", style: strong }, "\n{{ recipient.address | join: '\\n' }}"],
        }
      - type: text
        style: { textAlign: right }
        text:
          - "{{ date | date }}"
          - { if: reference, then: { text: "\nOur reference: {{ reference }}", style: note } }

  - { type: heading, text: "{{ subject }}", style: { fontSize: 14, spaceAfter: 12 } }
  - partial: body.md

  - type: stack
    style: { breakInside: avoid, breakBefore: avoid, spaceBefore: 14 }
    content:
      - Yours sincerely,
      - type: text
        style: { marginTop: 16mm }
        text: [{ text: "{{ signatory }}", style: strong }, "\n{{ sender.name }}"]

  - if: enclosures
    then: { type: text, text: "Enclosed: {{ enclosures | join: ', ' }}", style: [note, { marginTop: 18 }] }
