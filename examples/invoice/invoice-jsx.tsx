/** @jsxRuntime automatic @jsxImportSource platen */
// The invoice of template.yaml, in JSX.
import type { Children, JSX } from "platen/jsx-runtime";
import type { Invoice, Party } from "./data.ts";
import { ACCENT, centsOf, day, money, styles, sumsOf } from "./shared.ts";

export function InvoiceDocument(data: Invoice): JSX.Element {
  const { number, seller, buyer } = data;
  const { email } = seller.contact;
  return (
    <document
      info={{ title: `Invoice ${number}`, author: seller.name, lang: "en" }}
      page={{ size: "A4", margin: ["18mm", "20mm", "22mm"], footer: <Footer {...seller} /> }}
      styles={styles}
    >
      <row widths={["auto", "1fr", "auto"]} style={{ gap: 10, alignItems: "center" }}>
        <image src="logo.png" width={36} alt={`Logo of ${seller.name}`} />
        <text style={["strong", { fontSize: 14 }]}>{seller.name}</text>
        <heading style="title">
          Invoice <span style={["muted", { fontWeight: "normal" }]}>{number}</span>
        </heading>
      </row>
      <row widths={["1fr", "1fr", 150]} style={{ marginTop: 34 }}>
        <Address label="BILLED TO" {...buyer} />
        <Address label="FROM" {...seller} />
        <Facts {...data} />
      </row>
      <Lines {...data} />
      <Totals {...data} />
      <Payment {...data} />
      <text style={["muted", { marginTop: 16 }]}>
        Thank you for your business. For questions about this invoice, write to <a href={`mailto:${email}`}>{email}</a>.
      </text>
    </document>
  );
}

interface Labelled {
  readonly label: string;
  readonly children: Children;
}

function Item({ label, children }: Labelled): JSX.Element {
  return (
    <stack>
      <text style="label">{label}</text>
      {children}
    </stack>
  );
}

function Entry({ label, labelStyle, children }: Labelled & { readonly labelStyle?: string }): JSX.Element {
  return (
    <>
      <cell header style={labelStyle}>
        {label}
      </cell>
      {children}
    </>
  );
}

function Address({ label, name, address, vatId }: Party & { readonly label: string }): JSX.Element {
  return (
    <Item label={label}>
      <strong>{name}</strong>
      <br />
      {address.street}
      <br />
      {address.postcode} {address.city}
      <br />
      <span style="muted">VAT ID {vatId}</span>
    </Item>
  );
}

function Facts({ issued, due, order }: Invoice): JSX.Element {
  const facts = { "Invoice date": day(issued), "Due date": day(due), "Your order": order };
  return (
    <stack style={{ gap: 0 }}>
      <text style="label">DETAILS</text>
      <table
        columns={[
          { width: "auto", style: "muted" },
          { width: "1fr", style: "right" },
        ]}
        cellStyle={{ border: 0, padding: 0 }}
      >
        {Object.entries(facts).map(([label, value]) => (
          <tr key={label}>
            <Entry label={label}>{value}</Entry>
          </tr>
        ))}
      </table>
    </stack>
  );
}

function Lines({ lines }: Invoice): JSX.Element {
  const columns = ["1fr", ...[76, 76, 84].map((width) => ({ width, style: "right" }))];
  return (
    <table style={{ marginTop: 32, marginBottom: 8 }} columns={columns} cellStyle="lineCell" headerStyle="lineHeader">
      <thead>
        <tr>{["Description", "Quantity", "Unit price", "Amount"]}</tr>
      </thead>
      {lines.map((line) => (
        <tr key={line.name}>
          <cell>
            <strong>{line.name}</strong>
            <span style={["muted", { fontSize: 9 }]}>
              <br />
              {line.description}
            </span>
          </cell>
          <cell>
            {line.quantity} {line.unit}
          </cell>
          <cell>{money(line.price * 100)}</cell>
          <cell>{money(centsOf(line))}</cell>
        </tr>
      ))}
    </table>
  );
}

function Totals(data: Invoice): JSX.Element {
  const { net, tax } = sumsOf(data);
  return (
    <table style="totals" columns={[126, { width: 100, style: "right" }]} cellStyle={{ border: 0, padding: [3, 10] }}>
      <tr>
        <Entry label="Subtotal" labelStyle="muted">
          {money(net)}
        </Entry>
      </tr>
      <tr style={{ paddingBottom: 8 }}>
        <Entry label={`VAT ${data.vat}%`} labelStyle="muted">
          {money(tax)}
        </Entry>
      </tr>
      <tr style="total">
        <Entry label="Total due">{money(net + tax)}</Entry>
      </tr>
    </table>
  );
}

function Payment({ payment, number, due }: Invoice): JSX.Element {
  return (
    <stack style="panel">
      <heading level={2} style={{ fontSize: 11, color: ACCENT }}>
        Please pay by bank transfer by {day(due)}
      </heading>
      <row widths={["2fr", "1fr", "auto"]}>
        <Item label="IBAN">{payment.iban}</Item>
        <Item label="BIC">{payment.bic}</Item>
        <Item label="REFERENCE">{number}</Item>
      </row>
    </stack>
  );
}

function Footer({ name, vatId }: Party): JSX.Element {
  return (
    <row widths={["1fr", "auto"]} style="footerRow">
      {`${name}  ·  VAT ID ${vatId}`}
      <text style="right">
        Page <field name="page" /> of <field name="pages" />
      </text>
    </row>
  );
}
