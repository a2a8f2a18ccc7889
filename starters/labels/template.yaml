# platen render template.yaml --data data.csv -o labels.pdf
# One label for each row of the data. Print at 100%, not "fit to page".
version: 1
info: { title: Address labels, lang: en }

# The sizes are in millimetres, for A4 sheets of 21 labels. The packet of your own sheets gives theirs.
let:
  across: 3
  width: 63.5
  height: 38.1
  gap: 2.5
  top: 15.1
  left: 7.2
  # Set this to false before you print on labels.
  guides: true
  sender: Example Studio · 12 Sample Street · Exampleton
  accent: "#0f5c6e"

styles:
  base: { fontSize: 10, lineHeight: 1.22, color: "#16202e" }
  sender: { fontSize: 6, color: "{{ accent }}", borderBottom: "0.4pt {{ accent }}", paddingBottom: 2 }
  label:
    height: "{{ height }}mm"
    padding: [4mm, 4.5mm, 3mm]
    gap: 5
    # An address that is too long is set smaller.
    overflow: shrink
    borderRadius: 2mm
    border: { if: guides, then: "0.3pt #c9ced6", else: 0.3pt transparent }

page:
  size: A4
  margin: ["{{ top }}mm", 0, 0, "{{ left }}mm"]

content:
  - each: "line in rows | batch: across"
    do:
      type: row
      widths: { each: column in (1..across), do: "{{ width }}mm" }
      style: { gap: "{{ gap }}mm", spaceAfter: 0, breakInside: avoid }
      content:
        - each: row in line
          do:
            type: stack
            style: label
            content:
              - { type: text, text: "{{ sender }}", style: sender }
              - type: text
                text:
                  - { text: "{{ row.name }}", style: strong }
                  - { if: row.department, then: "\n{{ row.department }}" }
                  - "\n{{ row.street }}\n{{ row.postcode }} {{ row.city }}"
                  - { if: row.country, then: "\n{{ row.country | upcase }}" }
