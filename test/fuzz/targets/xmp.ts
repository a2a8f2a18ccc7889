import { getXmp, merge, setXmp } from "platen/edit";
import { asText, handmade, stream } from "../../support/handmade.ts";
import { open } from "../harness/pdf-uses.ts";
import { tokenMutator } from "../mutations/tokens.ts";
import { xmlMutator } from "../mutations/xml.ts";
import { INFO } from "../seeds/pdfs.ts";

const PACKET = `<?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?><x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" xmlns:s="https://example.com/" pdfaid:part="2" xmp:CreateDate="2026-03-31T12:00:00+02:00">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">A &amp; &#66;&#x43;<![CDATA[<d>]]></rdf:li></rdf:Alt></dc:title><!-- e -->
<dc:creator><rdf:Seq><rdf:li>Accounts</rdf:li></rdf:Seq></dc:creator><xmp:ModifyDate>2026-03</xmp:ModifyDate>
<s:history><rdf:Bag><rdf:li rdf:parseType="Resource"><s:a>1</s:a></rdf:li><rdf:li><rdf:Description s:b="2"/></rdf:li></rdf:Bag></s:history>
<s:link rdf:resource="https://example.com/"/></rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end="w"?>`;

export function prepare() {
  const mutators = [xmlMutator([PACKET]), tokenMutator([PACKET])];
  return {
    make(random) {
      const packet = Buffer.from(random.pick(mutators)(random), random.chance(0.1) ? "utf16le" : "utf8");
      return handmade({ 1: "<< /Type /Catalog /Pages 2 0 R /Metadata 6 0 R >>", 6: stream(asText(packet)) });
    },
    async use(bytes, random) {
      const doc = await open(bytes);
      const xmp = getXmp(doc);
      for (const [name, value] of Object.entries(xmp.properties())) xmp.set(name, value);
      setXmp(doc, xmp);
      const { title, author, created, modified } = doc.info;
      Object.assign(doc.info, random.chance(0.5) ? INFO : { title, author, created, modified });
      await (random.chance(0.2) ? await merge([doc]) : doc).save();
    },
  };
}
