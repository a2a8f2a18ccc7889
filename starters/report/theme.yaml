# The look of the report. Other templates share it with `theme: theme.yaml`, and Markdown files with --theme.
let:
  navy: "#14284b"
  blue: "#2563c9"
  tint: "#f1f5fb"

page: { size: A4, margin: [24mm, 22mm, 24mm] }

styles:
  base: { fontSize: 10.5, lineHeight: 1.45, color: "#1b2433" }
  heading: { color: "{{ navy }}" }
  heading2: { fontSize: 17, spaceBefore: 24, spaceAfter: 8 }
  heading3: { fontSize: 12, spaceBefore: 16, spaceAfter: 4 }
  link: { color: "{{ blue }}", textDecoration: none }
  blockquote: { color: "{{ navy }}", background: "{{ tint }}", borderLeft: "3pt {{ blue }}", padding: [9, 14] }
  table: { fontSize: 9.5, lineHeight: 1.3 }
  cell: { padding: [4, 7], borderColor: "#d9dfe8" }
  headerCell: { color: "{{ navy }}", borderBottom: "1pt {{ navy }}" }
  note: { fontSize: 8.5, color: "#5b6676" }
  right: { textAlign: right }
  card: { padding: [10, 13], background: "{{ tint }}", borderRadius: 6, lineHeight: 1.25 }
  total: { fontWeight: bold, color: "{{ navy }}", background: "{{ tint }}" }
  up: { color: "#12714a" }
  down: { color: "#b3261e" }
  pageFooter: { base: note }

partials:
  card:
    type: text
    style: card
    text:
      - { text: "{{ label }}\n", style: note }
      - { text: "{{ value }}", style: [strong, { fontSize: 20, color: "{{ navy }}" }] }
