import { latin1, toHex } from "../bytes.ts";
import { bytesOf } from "../objects/structure.ts";
import { PdfDict, PdfStream, type PdfValue } from "../objects/values.ts";
import { ByteBuffer } from "./byte-buffer.ts";
import { type SerializeContext, serialize, writeName } from "./serializer.ts";

/** Like `serialize`, for people: a line for each entry, and binary strings in hexadecimal. */
export function serializeReadably(value: PdfValue, out: ByteBuffer, context?: SerializeContext): void {
  const write = (part: PdfValue, indent: string): void => {
    const bytes = bytesOf(part);
    if (part instanceof PdfDict) {
      out.ascii("<<\n");
      for (const [key, entry] of part) {
        writeName(key, out.ascii(`${indent}  `));
        out.byte(0x20);
        write(entry, `${indent}  `);
        out.byte(0x0a);
      }
      out.ascii(`${indent}>>`);
    } else if (Array.isArray(part)) {
      out.byte(0x5b);
      for (const [index, item] of part.entries()) {
        if (index > 0) out.ascii(index % 16 === 0 ? `\n${indent}  ` : " ");
        write(item, indent);
      }
      out.byte(0x5d);
    } else if (bytes && (context?.encrypt || bytes.some((byte) => byte < 0x20 || byte > 0x7e))) {
      out.ascii(`<${toHex(context?.encrypt?.(bytes) ?? bytes)}>`);
    } else serialize(part, out, context);
  };
  write(value, "");
}

/** A value in PDF's syntax, for people. Of a stream, only the dictionary is shown. */
export function formatValue(value: PdfValue): string {
  const out = new ByteBuffer();
  serializeReadably(value instanceof PdfStream ? value.dict : value, out);
  return latin1(out.view()) + (value instanceof PdfStream ? "\nstream" : "");
}
