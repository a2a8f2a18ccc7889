# platen render template.yaml --data data.csv -o certificate.pdf
# One page for each row of the data. Or a file for each:
# platen batch template.yaml --data data.csv --group-by number --out 'out/{{ number }}.pdf'
version: 1
info: { title: Certificate of Completion, author: "{{ issuer }}", lang: en-GB }

let:
  issuer: Example Academy
  navy: "#1d2f4f"
  gold: "#b08a3e"

styles:
  base: { fontSize: 13, color: "{{ navy }}", textAlign: center }
  muted: { color: "#5a6475" }
  spaced: { fontSize: 11, fontWeight: bold, letterSpacing: 3, color: "#86672a" }
  line: { base: muted, fontSize: 9.5, borderTop: "0.6pt {{ navy }}", paddingTop: 5 }
  frame: { position: absolute, left: 10mm, top: 10mm, width: 277mm, height: 190mm }

page:
  size: A4
  orientation: landscape
  margin: [38mm, 34mm, 26mm]
  background:
    - type: stack
      style: [frame, { border: "4pt {{ navy }}", background: "#fffdf7" }]
    - type: stack
      style: [frame, { left: 14mm, top: 14mm, width: 269mm, height: 182mm, border: "0.8pt {{ gold }}" }]

content:
  - each: row in rows
    doAll:
      - { if: not forloop.first, then: { type: pageBreak } }
      - { type: text, text: "{{ issuer | upcase }}", style: spaced }
      - {
          type: heading,
          text: Certificate of Completion,
          outline: false,
          style: { fontSize: 40, fontWeight: normal, marginTop: 14 },
        }
      - { type: text, text: This is to certify that, style: [muted, emphasis, { marginTop: 26 }] }
      - type: heading
        level: 2
        text: "{{ row.name }}"
        # A name that is too long for its line is set smaller.
        style: { fontSize: 32, height: 42, overflow: shrink, margin: [8, 0, 6] }
      - { type: rule, style: { width: 120mm, margin: [0, auto, 14], borderTop: "0.8pt {{ gold }}" } }
      - { type: text, text: "has completed {{ row.hours | number }} hours of study in", style: [muted, emphasis] }
      - { type: text, text: "{{ row.course }}", style: { fontSize: 20 } }
      - type: row
        widths: [1fr, 30mm, 1fr]
        style: { float: bottom, gap: 24mm, alignItems: end }
        content:
          - type: stack
            style: { gap: 4 }
            content: ["{{ row.date | date }}", { type: text, text: "Certificate {{ row.number }}", style: line }]
          - { type: image, src: seal.svg, width: 30mm, alt: "Seal of {{ issuer }}" }
          - { type: text, text: Director of Studies, style: line }
