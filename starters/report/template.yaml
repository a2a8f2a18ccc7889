# platen render template.yaml --data data.csv -o report.pdf
# The data has a row for each month and region. The prose is in summary.md, and the look in theme.yaml.
version: 1
theme: theme.yaml
info: { title: "{{ title }}", author: "{{ company }}", lang: en-GB }
format: { currency: EUR }

let:
  title: Sales report
  company: Example Trading
  period: "{{ rows | min: 'month' | date: '%B %Y' }} to {{ rows | max: 'month' | date: '%B %Y' }}"
  orders: "{{ rows | sum: 'orders' }}"
  revenue: "{{ rows | sum: 'revenue' }}"
  target: "{{ rows | sum: 'target' }}"
  months: "{{ rows | sort: 'month' | group_by: 'month' }}"
  regions:
    each: "group in rows | group_by: 'region'"
    do: { name: "{{ group.name }}", rows: "{{ group.items }}", revenue: "{{ group.items | sum: 'revenue' }}" }
  best: "{{ regions | sort: 'revenue' | last }}"

page:
  footer:
    type: row
    content:
      - "{{ company }}  ·  {{ title }}"
      - { type: text, style: right, text: ["Page ", { field: page }, " of ", { field: pages }] }

partials:
  # A label, and the sums of some rows.
  figures:
    let: { ratio: "{{ items | sum: 'revenue' | divided_by: (items | sum: 'target') | minus: 1 }}" }
    do:
      - { type: cell, header: true, content: "{{ label }}" }
      - "{{ items | sum: 'orders' | number }}"
      - "{{ items | sum: 'revenue' | money: digits: 0 }}"
      - "{{ items | sum: 'target' | money: digits: 0 }}"
      - type: cell
        content: "{{ ratio | percent: 1, sign: 'always' }}"
        style: { if: ratio < 0, then: down, else: up }
  columns: [1fr, { each: n in (1..4), do: { width: 82, style: right } }]

content:
  - type: section
    page:
      footer: null
      margin: [62mm, 22mm, 30mm]
      background:
        {
          type: spacer,
          height: 150mm,
          style: { width: 100%, background: "linear-gradient(135deg, {{ navy }} 30%, {{ blue }})" },
        }
    content:
      - type: stack
        style: { height: 108mm, color: white }
        content:
          - { type: text, text: "{{ company | upcase }}", style: [strong, { letterSpacing: 2, color: "#a9c4f5" }] }
          - {
              type: heading,
              text: "{{ title }}",
              toc: false,
              style: { fontSize: 46, color: white, spaceBefore: 4, spaceAfter: 4 },
            }
          - { type: text, text: "{{ period }}", style: { fontSize: 17 } }
      - { type: text, text: Contents, style: [strong, { fontSize: 14, color: "{{ navy }}" }] }
      - { type: toc, from: 2, to: 3 }

  - partial: summary.md

  - type: row
    style: { gap: 10, margin: [14, 0] }
    content:
      - { partial: card, with: { label: Revenue, value: "{{ revenue | money: digits: 0 }}" } }
      - { partial: card, with: { label: Orders, value: "{{ orders | number }}" } }
      - { partial: card, with: { label: Average order, value: "{{ revenue | divided_by: orders | money }}" } }

  - { type: heading, level: 2, text: Revenue by month }
  - type: chart
    height: 170
    format: { style: currency, currency: EUR, notation: compact }
    labels: { each: month in months, do: "{{ month.name | date: '%b' }}" }
    series:
      - name: Revenue
        color: "{{ blue }}"
        values: { each: month in months, do: "{{ month.items | sum: 'revenue' }}" }
      - name: Target
        kind: line
        dashed: true
        color: "#e08a1e"
        values: { each: month in months, do: "{{ month.items | sum: 'target' }}" }

  - { type: heading, level: 2, text: Regions compared }
  - type: table
    columns: { partial: columns }
    header: [[Region, Orders, Revenue, Target, Against target]]
    rows:
      - each: region in regions
        do: { partial: figures, with: { label: "{{ region.name }}", items: "{{ region.rows }}" } }
      - style: total
        cells: { partial: figures, with: { label: All regions, items: "{{ rows }}" } }

  - { type: heading, level: 2, text: Each region by month, style: { breakBefore: page, spaceAfter: 0 } }
  - each: region in regions
    doAll:
      - { type: heading, level: 3, text: "{{ region.name }}", style: { spaceBefore: 10, spaceAfter: 0 } }
      - type: table
        style: { spaceBefore: 0, spaceAfter: 0, fontSize: 9 }
        cellStyle: { padding: [3, 7] }
        columns: { partial: columns }
        header: [[Month, Orders, Revenue, Target, Against target]]
        rows:
          - each: row in region.rows
            do: { partial: figures, with: { label: "{{ row.month | date: '%B %Y' }}", items: ["{{ row }}"] } }
