# platen render template.yaml --data data.csv -o statement.pdf
# The data has a row for each booking. Money that is paid out is negative.
version: 1
info: { title: "Statement {{ account.number }}", author: "{{ bank }}", lang: en-IE }
format: { currency: EUR }

let:
  # Sample data: the bank and the account do not exist.
  bank: Sample Bank
  account:
    holder: [Example Design Office, 12 Sample Street, Exampleton]
    iban: IE00 SAMP 0000 0000 0000 00
    number: 3/2026
    opening: 2480.16
  accent: "#233d7b"
  tint: "#eef2fa"
  income:
    each: row in rows
    do: "{{ row.amount | at_least: 0 }}"
  paidIn: "{{ income | sum }}"
  change: "{{ rows | sum: 'amount' }}"

styles:
  base: { fontSize: 9.5, color: "#1a2130" }
  note: { fontSize: 8, color: "#5b6478" }
  right: { textAlign: right }
  pageHeader: { base: note }
  pageFooter: { base: note }
  cell: { padding: [4.5, 7], borderColor: "#dde2ec" }
  headerCell: { color: "{{ accent }}", borderBottom: "1pt {{ accent }}" }
  carryCell: { fontStyle: normal, background: "{{ tint }}", border: 0 }
  totalCell: { color: white, background: "{{ accent }}", padding: [6, 7], border: 0 }

page:
  size: A4
  margin: [26mm, 20mm, 22mm]
  header: "{{ bank }}  ·  Statement {{ account.number }}  ·  {{ account.iban }}"
  footer:
    type: row
    content:
      - Please tell us within six weeks of any entry that you do not recognise.
      - { type: text, style: right, text: ["Page ", { field: page }, " of ", { field: pages }] }
    widths: [1fr, auto]
  first: { header: null, margin: [20mm, 20mm, 22mm] }

partials:
  figure:
    type: text
    text:
      - { text: "{{ label }}\n", style: note }
      - { text: "{{ amount | money }}", style: [strong, { fontSize: 15, color: "{{ accent }}" }] }

content:
  - type: row
    style: { alignItems: baseline, borderBottom: "2pt {{ accent }}", paddingBottom: 8 }
    content:
      - { type: text, text: "{{ bank }}", style: [strong, { fontSize: 20, color: "{{ accent }}" }] }
      - { type: heading, text: Account statement, style: [right, { fontSize: 15, fontWeight: normal }] }

  - type: row
    widths: [1fr, 74mm]
    style: { margin: [24, 0, 20] }
    content:
      - { type: text, text: "{{ account.holder | join: '\\n' }}", style: { fontSize: 11 } }
      - type: table
        columns: [{ width: auto, style: { color: "#5b6478" } }, { width: 1fr, style: right }]
        cellStyle: { border: 0, padding: [1, 0] }
        rows:
          - [{ type: cell, header: true, content: Statement }, "{{ account.number }}"]
          - - { type: cell, header: true, content: Period }
            - "{{ rows | min: 'date' | date: 'medium' }} to {{ rows | max: 'date' | date: 'medium' }}"
          - [{ type: cell, header: true, content: IBAN }, "{{ account.iban }}"]

  - type: row
    style: { background: "{{ tint }}", borderRadius: 6, padding: [11, 14], marginBottom: 16 }
    content:
      - { partial: figure, with: { label: Opening balance, amount: "{{ account.opening }}" } }
      - { partial: figure, with: { label: Paid out, amount: "{{ paidIn | minus: change }}" } }
      - { partial: figure, with: { label: Paid in, amount: "{{ paidIn }}" } }
      - { partial: figure, with: { label: Closing balance, amount: "{{ account.opening | plus: change }}" } }

  - type: table
    columns: [48, 1fr, { width: 72, style: right }, { width: 72, style: right }, { width: 76, style: right }]
    header: [[Date, Details, Paid out, Paid in, Balance]]
    carry: { sum: [2, 3], last: [4], total: Totals and closing balance }
    rows:
      - each: "row in rows | running_sum: 'amount', start: account.opening, as: 'balance'"
        do:
          - "{{ row.date | date: '%-d %b' }}"
          - { type: text, text: ["{{ row.party }}   ", { text: "{{ row.purpose }}", style: note }] }
          - { if: row.amount < 0, then: "{{ row.amount | abs | number: 2 }}", else: "" }
          - { if: row.amount >= 0, then: "{{ row.amount | number: 2 }}", else: "" }
          - "{{ row.balance | number: 2 }}"
