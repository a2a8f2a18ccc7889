# Sample data: neither company exists, and the account and tax numbers are not real.
number: 2026-0042
issued: 2026-03-31
due: 2026-04-30
order: PO-7781
currency: EUR
vat: 19

seller:
  name: Example Studio GmbH
  address: { street: Musterstraße 12, postcode: "10115", city: Berlin, country: DE }
  vatId: DE000000000
  contact: { email: billing@example.com }

buyer:
  name: Sample Trading AG
  address: { street: Beispielweg 8, postcode: "80331", city: München, country: DE }
  vatId: DE111111111

payment:
  iban: DE36 0000 0000 0000 0000 00
  bic: SAMPDE00XXX

# The lines can come from a spreadsheet with these columns: --data data.yaml --data lines=lines.xlsx
lines:
  - name: Discovery workshop
    description: Two days on site, with a written summary
    quantity: 2
    unit: days
    price: 1200
  - name: Design system
    description: Type, colour and 40 components for web and print
    quantity: 64
    unit: h
    price: 110
  - name: Customer portal
    description: Order history, statements and account settings
    quantity: 96
    unit: h
    price: 125
  - name: Accessibility audit
    description: WCAG 2.2 AA, with a retest after the fixes
    quantity: 1
    unit: piece
    price: 1850
  - name: Managed hosting
    description: January to March 2026
    quantity: 3
    unit: months
    price: 149
