# Sample data: neither company exists.
sender:
  name: Example Studio
  address: [12 Sample Street, Exampleton EX1 2AB]
  email: hello@example.com
  phone: +44 20 7946 0000
  website: www.example.com
recipient:
  name: Sample Trading Ltd
  address: [Head of Purchasing, 8 Specimen Road, Sampleford SA3 4CD]
date: 2026-03-31
reference: ES-2026-017
subject: Your service agreement renews on 1 May
salutation: Dear customer
signatory: Customer Care Team
renewal: { date: 2026-05-01, fee: 1788, noticeBy: 2026-04-21 }
enclosures: [Service agreement, Price list 2026]
