import { readFileSync } from "node:fs";
import fc from "fast-check";
import { decode } from "fast-png";
import { PdfDocument, PlatenError, render } from "platen";
import {
  extractHtml,
  extractPaths,
  extractText,
  flattenAnnotations,
  interpretContent,
  listFonts,
  listImages,
  rasterize,
  removeImages,
} from "platen/edit";
import { describe, expect, test } from "vitest";
import { drawnFile, drawnPage, form, image, shownAt } from "../support/drawn-page.ts";
import { expectColor, FONTS, failure, jpeg, png } from "../support/fixtures.ts";
import { asBytes, asText, stream } from "../support/handmade.ts";
import { Picture, rasterize as reference } from "../support/raster.ts";
import { read } from "../support/read.ts";

const GRAY = "/ColorSpace /DeviceGray /BitsPerComponent 8";
const RGB = "/ColorSpace /DeviceRGB /BitsPerComponent 8";
const INLINE = "BI /W 2 /H 1 /CS /G /BPC 8 ID \x00\x80 EI";

function pictureOf(file: Uint8Array) {
  const { data, width, height, channels } = decode(file);
  return new Picture(data as Uint8Array, width, height, 1, channels);
}

describe("the interpreter", () => {
  test("keeps the graphics state through nested forms, and restores it", async () => {
    const page = await drawnPage("q 2 0 0 2 0 0 cm 1 0 0 rg /G gs /P << /MCID 3 >> BDC /A Do EMC Q Q 0 0 1 1 re S", {
      resources: "/XObject << /A 6 0 R /B 7 0 R >> /ExtGState << /G << /ca 0.5 /BM /Multiply >> >>",
      objects: {
        6: form("0 0 30 30 re W n /B Do", "/Matrix [1 0 0 1 10 0]"),
        7: form(`0 0 5 5 re f* ${INLINE} 0 1 0 RG`),
      },
    });
    const seen = [];
    await interpretContent(page, {
      path: (path, context) => seen.push({ ...path, ...context }),
      image: (painted) => seen.push(painted),
    });
    const [clip, filled, inline, last] = seen;

    expect(clip).toMatchObject({ clip: "nonzero", fill: undefined, stroke: false });
    expect(filled).toMatchObject({ rectangle: [20, 0, 30, 10], fill: "evenodd", marks: [{ tag: "P" }] });
    expect(filled.state).toMatchObject({ fillOpacity: 0.5, blendMode: "Multiply", clip: [20, 0, 80, 60] });
    expect([filled.state.fill.hex, filled.forms.length]).toEqual(["#ff0000", 2]);
    expect([inline.inline, inline.stream.dict.get("Width")]).toEqual([true, 2]);
    expect([last.rectangle, last.state.stroke.hex, last.marks]).toEqual([[0, 0, 1, 1], "#000000", []]);
  });

  test("reports glyphs and operators, and passes over a form when told to", async () => {
    const page = await drawnPage("BT /F 10 Tf 50 Tz 2 Tc 4 Tw 20 100 Td (a b) Tj ET /A Do", {
      resources: "/XObject << /A 6 0 R >>",
      objects: { 6: form("0 0 m") },
    });
    const [operators, starts] = [[], []];
    await interpretContent(page, {
      operation: ({ operator }) => operators.push(operator),
      text: ({ glyphs }) => starts.push(...glyphs.map(({ x }) => x.toFixed(2))),
      form: () => false,
    });
    expect(operators.join(" ")).toBe("BT Tf Tz Tc Tw Td Tj ET Do");
    expect(starts).toEqual(["20.00", "23.78", "28.17"]);
  });

  test("draws a form that calls itself once, and bounds forms that multiply", async () => {
    const ids = Array.from({ length: 40 }, (_, index) => index + 6);
    const objects = Object.fromEntries(ids.map((id) => [id, form(`/X${id + 1} Do /X${id + 1} Do`)]));
    const resources = `/XObject << ${ids.map((id) => `/X${id} ${id} 0 R`).join(" ")} >>`;
    const doubling = await PdfDocument.open(drawnFile("/X6 Do", { resources, objects }), {
      limits: { decodedBytes: 1e6 },
    });
    const looping = await drawnPage("/X6 Do", { resources, objects: { 6: form(`${shownAt(9, 9, "(once)")} /X6 Do`) } });

    expect(await extractText(looping)).toBe("once");
    expect(await failure(extractText(doubling.pages.at(0)))).toMatchObject({ code: "limit-exceeded", path: "page 1" });
  });

  test("gives paths as they are seen", async () => {
    const page = await drawnPage("2 0 0 2 0 0 cm 3 w [2 1] 0 d 0 0 1 RG 1 1 m 5 1 l 6 2 7 3 v s 0 0 9 9 re n");
    expect(await extractPaths(page)).toEqual([
      {
        segments: [["M", 2, 2], ["L", 10, 2], ["C", 10, 2, 12, 4, 14, 6], ["Z"]],
        rectangle: [2, 2, 14, 6],
        stroke: { color: "#0000ff", opacity: 1, width: 6, dash: [4, 2] },
      },
    ]);
  });

  const ink = "[/Separation /Ink /DeviceRGB 6 0 R]";
  const linear = "<< /FunctionType 2 /Domain [0 1] /N 1 /C0 [1 1 1] /C1 [0 0.5 1] >>";
  const ranges = "/Domain [0 1] /Range [0 1 0 1 0 1]";
  test.each([
    ["an exponential ink", ink, "0.5", linear],
    [
      "a stitched ink",
      ink,
      "0.8",
      `<< /FunctionType 3 /Domain [0 1] /Bounds [0.5] /Encode [0 1 1 0] /Functions [${linear} ${linear}] >>`,
    ],
    [
      "a sampled ink",
      ink,
      "0.25",
      stream("\xff\xff\xff\x80\x00\x40", `/FunctionType 0 /Size [2] /BitsPerSample 8 ${ranges}`),
    ],
    [
      "a calculated ink",
      ink,
      "0.6",
      stream("{ dup 0.5 gt { 2 div } { pop 0 } ifelse 1 0.2 3 1 roll }", `/FunctionType 4 ${ranges}`),
    ],
    ["an indexed colour", "[/Indexed /DeviceRGB 1 <000000ff8000>]", "1", "null"],
    ["a Lab colour", "[/Lab << /WhitePoint [0.96 1 0.82] >>]", "60 0 0", "null"],
  ])("sees %s as PDFium draws it", async (_, space, components, described) => {
    const bytes = drawnFile(`/C cs ${components} scn 0 0 200 200 re f`, {
      resources: `/ColorSpace << /C ${space} >>`,
      objects: { 6: described },
    });
    const [{ fill }] = await extractPaths((await PdfDocument.open(bytes)).pages.at(0));
    expectColor([...Buffer.from(fill.color.slice(1), "hex")], (await reference(bytes, 0, 0.1)).at(100, 100), 8);
  });
});

describe("images", () => {
  const only = async (object: string, other = "null") => {
    const page = await drawnPage("100 0 0 50 10 20 cm /I Do", {
      resources: "/XObject << /I 6 0 R >>",
      objects: { 6: object, 7: other },
    });
    return (await listImages(page))[0];
  };

  test("one that is drawn twice is listed once, and a JPEG comes out byte for byte", async () => {
    const photo = jpeg(40, 20, () => [200, 30, 30]);
    const node = { type: "image", src: photo, width: 72, alt: "Red" };
    const document = await PdfDocument.open(await render({ content: [node, { type: "pageBreak" }, node] }));
    const [listed, ...others] = await listImages(document);

    expect(others).toEqual([]);
    expect(listed).toMatchObject({ width: 40, height: 20, filter: "DCTDecode", colorSpace: "DeviceRGB" });
    expect(listed.placements.map(({ page, dpi }) => [page.index, ...dpi])).toEqual([
      [0, 40, 40],
      [1, 40, 40],
    ]);
    expect(await listed.extract()).toEqual({ data: new Uint8Array(photo), extension: "jpg", mimeType: "image/jpeg" });
    expectColor(pictureOf((await listed.extract({ png: true })).data).at(20, 10), [200, 30, 30]);
  });

  test("a PNG with alpha comes out with the same pixels", async () => {
    const src = png(9, 7, (x, y) => [25 * x, 30 * y, 9, 20 + 20 * x]);
    const [listed] = await listImages(
      await PdfDocument.open(await render({ content: [{ type: "image", src, alt: "" }] })),
    );
    expect(decode((await listed.extract()).data, { checkCrc: true }).data).toEqual(decode(src).data);
  });

  test.each([
    ["CMYK", image(1, 1, "\xff\0\0\0", "/ColorSpace /DeviceCMYK /BitsPerComponent 8"), [0, 255, 255]],
    ["a Decode array", image(1, 1, "\xff\0\x10", `${RGB} /Decode [1 0 1 0 0 1]`), [0, 255, 16]],
    ["four bits", image(1, 1, "\xf0\x50", "/ColorSpace /DeviceRGB /BitsPerComponent 4"), [255, 0, 85]],
    ["a colour key", image(2, 1, "\x05\x09", `${GRAY} /Mask [5 6]`), [5, 5, 5, 0, 9, 9, 9, 255]],
    ["a finer stencil mask", image(1, 1, "\x07", `${GRAY} /Mask 7 0 R`), [7, 7, 7, 0, 7, 7, 7, 255]],
    ["data that ends early", image(2, 1, "\x07", GRAY), [7, 255]],
    ["a stencil", image(8, 1, "\xa5", "/ImageMask true"), [0xa5]],
    // White 2, black 3, white 3; then the same row, and one with both edges a pixel to the right.
    [
      "Group 4",
      image(8, 3, "\x2f\x7b\x70", "/ImageMask true /Filter /CCF /DecodeParms << /K -1 /Columns 8 >>"),
      [0xc7, 0xc7, 0xe3],
    ],
    [
      "Group 3",
      image(8, 2, "\x7a\x00\x98", "/ImageMask true /Filter /CCF /DecodeParms << /Columns 8 /EncodedByteAlign true >>"),
      [0xc7, 0xff],
    ],
  ])("%s", async (_, object, expected) => {
    const listed = await only(object, image(2, 1, "\x80", "/ImageMask true"));
    expect([...decode((await listed.extract()).data).data]).toEqual(expected);
  });

  test("a palette stays a palette", async () => {
    const listed = await only(
      image(2, 1, "\x40", "/ColorSpace [/Indexed /DeviceRGB 1 <102030405060>] /BitsPerComponent 1"),
    );
    expect(decode((await listed.extract()).data)).toMatchObject({
      depth: 1,
      palette: [
        [16, 32, 48],
        [64, 80, 96],
      ],
    });
  });

  test("a size that the data cannot have is refused", async () => {
    expect((await failure((await only(image(1e5, 1e5, "x", RGB))).extract())).code).toBe("limit-exceeded");
    expect(await failure((await only(image(0, 1, "x", RGB))).extract())).toMatchObject({
      code: "invalid-image",
      path: "page 1",
    });
  });

  test("all are removed, wherever they are, while text in a bitmap font stays", async () => {
    const glyph = (content: string) => stream(`1000 0 0 0 1000 1000 d1 1000 0 0 1000 0 0 cm ${content}`);
    const content = `q 40 0 0 40 0 0 cm /I Do Q q 40 0 0 40 50 0 cm ${INLINE} Q /A Do /Pattern cs /P scn 150 0 40 40 re f 0 g`;
    const parts = {
      font: `<< /Type /Font /Subtype /Type3 /FontBBox [0 0 1000 1000] /FontMatrix [.001 0 0 .001 0 0] /FirstChar 97 /LastChar 98
        /Widths [1000 1000] /Encoding << /Differences [97 /a /b] >> /CharProcs << /a 8 0 R /b 9 0 R >> >>`,
      resources: "/XObject << /I 6 0 R /A 7 0 R /Glyph 10 0 R >> /Pattern << /P 11 0 R >>",
      page: "/Annots [<< /Subtype /Stamp /Rect [0 0 200 200] /AP << /N 12 0 R >> >>]",
      objects: {
        6: image(6, 1, "SECRET", GRAY),
        7: form("40 0 0 40 100 0 cm /I Do"),
        8: glyph("BI /W 1 /H 1 /IM true ID \x00 EI"),
        9: glyph("/Glyph Do"),
        10: image(1, 1, "\0", "/ImageMask true"),
        11: stream(
          `9 0 0 9 0 0 cm ${INLINE}`,
          "/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 9 9] /XStep 9 /YStep 9 /Resources << >>",
        ),
        12: form("40 0 0 40 0 50 cm /I Do", "/Resources << /XObject << /I 6 0 R >> >>"),
      },
    };
    const { document } = await drawnPage(`${content} ${shownAt(20, 150, "(ab)")}`, parts);
    const before = await reference(await document.save());

    expect((await listImages(document)).map(({ placements }) => placements.length)).toEqual([3, 1, 1]);
    expect(removeImages(document)).toBe(3);
    const pdf = await read(document.save({ compress: false, objectStreams: false }));
    const after = await pdf.picture();
    expect(asText(pdf.bytes)).not.toContain("SECRET");
    expect([before.ink([0, 100, 200, 100]) > 3000, after.ink([0, 100, 200, 100])]).toEqual([true, 0]);
    expect(after.ink()).toBeGreaterThan(190);
    expect(after.ink()).toBe(before.ink([0, 0, 200, 100]));
    expect(pdf.text).toBe("ab");
  });
});

test("fonts are listed with their pages, and their programs come out", async () => {
  const content = [
    "One",
    { type: "pageBreak" },
    "Two",
    { type: "text", text: "Three", style: { fontFamily: "Times" } },
  ];
  const fonts = listFonts(await PdfDocument.open(await render({ content })));
  expect(fonts.map(({ pages }) => pages.map((page) => page.index))).toEqual([[0, 1], [1]]);
  expect(fonts).toMatchObject([
    { name: "SourceSans3-Regular", type: "CIDFontType2", encoding: "Identity-H", embedded: true, subset: true },
    { name: "Times-Roman", type: "Type1", family: "serif", embedded: false, format: undefined },
  ]);
  expect(fonts[1].extract()).toBeUndefined();

  const program = new Uint8Array(readFileSync(FONTS.mono));
  const parts = {
    font: "<< /Subtype /TrueType /FontDescriptor << /FontFile2 6 0 R >> >>",
    objects: { 6: stream(asText(program)) },
  };
  const file = listFonts(await drawnPage("", parts))[0].extract();
  expect([file.extension, Buffer.compare(file.data, program)]).toEqual(["ttf", 0]);
});

describe("pages as PNG", () => {
  const parts = {
    page: "/Rotate 90 /CropBox [0 0 200 100] /Annots [<< /Subtype /Stamp /Rect [150 0 200 50] /AP << /N 6 0 R >> >>]",
    resources: "/Properties << /L 7 0 R >>",
    catalog: "/OCProperties << /OCGs [7 0 R] /D << /OFF [7 0 R] >> >>",
    objects: { 6: form("0 0 1 rg 0 0 200 200 re f"), 7: "<< /Type /OCG /Name (L) >>" },
  };
  const content = "1 0 0 rg 0 0 50 50 re f /OC /L BDC 0 g 0 0 200 200 re f EMC";

  test("the page is drawn as it is seen", async () => {
    const picture = pictureOf(await rasterize(await drawnPage(content, parts), { dpi: 72 }));
    expect([picture.width, picture.height]).toEqual([100, 200]);
    expect([picture.at(25, 25), picture.at(25, 175), picture.at(75, 100)]).toEqual([
      [255, 0, 0],
      [0, 0, 255],
      [255, 255, 255],
    ]);
  });

  test("sizes, clear paper and annotations go by the options", async () => {
    const page = await drawnPage(content, parts);
    const { width, height, data } = decode(
      await rasterize(page, { width: 50, height: 20, transparent: true, annotations: false }),
    );
    expect([width, height, data[3], data[4 * 10 * 19 + 3]]).toEqual([10, 20, 255, 0]);
    expect(decode(await rasterize(page)).width).toBe(208);
    expect((await failure(rasterize(page, { dpi: 0 }))).path).toBe("options.dpi");
    expect((await failure(rasterize(page, { width: 1e6 }))).code).toBe("limit-exceeded");
  });

  test("form fields are drawn, unless annotations are left out", async () => {
    const field = { type: "textField", name: "name", value: "Zoë", style: { height: 40, backgroundColor: "red" } };
    const page = (await PdfDocument.open(await render({ content: field }))).pages.at(0);
    const colorWith = async (annotations) => pictureOf(await rasterize(page, { dpi: 72, annotations })).at(300, 56);
    expect([await colorWith(true), await colorWith(false)]).toEqual([
      [255, 0, 0],
      [255, 255, 255],
    ]);
  });

  test("an encrypted file is drawn with its unsaved changes", async () => {
    const document = await PdfDocument.open(await render({ encryption: { userPassword: "x" }, content: ["Hi"] }), {
      password: "x",
    });
    document.pages.at(0).appendContent(asBytes(" 0 g 0 0 100 100 re f"));
    const picture = pictureOf(await rasterize(document.pages.at(0), { dpi: 72 }));
    expect(picture.at(50, 800)).toEqual([0, 0, 0]);
    expect(picture.ink([0, 0, 100, 100])).toBeGreaterThan(5);
  });
});

test("a damaged page gives a result or a PlatenError", async () => {
  const original = asText(
    drawnFile(
      `/C cs 1 scn 0 0 9 9 re f ${shownAt(20, 100, "<93fa0041>")} /I Do /Span << /ActualText (a b) >> BDC (x) ' EMC`,
      {
        font: `<< /Subtype /Type0 /Encoding /90ms-RKSJ-H /ToUnicode 6 0 R /DescendantFonts [<< /W [1 [500] 2 9 600] /DW 900 >>] >>`,
        resources: "/XObject << /I 7 0 R >> /ColorSpace << /C [/Indexed /DeviceRGB 1 <000000ffffff>] >>",
        page: `/Annots [<< /Subtype /Line /Rect [1 1 50 50] /L [1 2 30 40] /LE [/Circle /Slash] /BS << /W 2 /S /D /D [3] >> /CA 1 >>
        << /Subtype /Squiggly /Rect [1 1 9 9] /QuadPoints [1 9 9 9 1 1 9 1] /C [1 0 0] >> << /Subtype /Text /Rect [1 1 9 9] >>]`,
        objects: {
          6: stream("1 beginbfrange <00> <7f> <05d0> endbfrange"),
          7: image(2, 2, "abcd", `${GRAY} /SMask 7 0 R /Decode [1 0]`),
        },
      },
    ),
  );
  const tokens = original.split(/(?<=[\s[])|(?=\])/);
  const junk = fc.constantFrom(
    "",
    "0 ",
    "-1 ",
    "0.5 ",
    "99999999999 ",
    "null ",
    "[] ",
    "<< >> ",
    "/__proto__ ",
    "(x) ",
    "5 0 R ",
    "7 0 R ",
  );
  const edits = fc.array(fc.tuple(fc.nat(tokens.indexOf("xref\n")), junk), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(edits, async (changes) => {
    const damaged = changes.reduce((all, [at, text]) => all.with(at, text), tokens);
    try {
      const document = await PdfDocument.open(asBytes(damaged.join("")));
      await extractHtml(document);
      for (const page of document.pages) await extractPaths(page);
      for (const font of listFonts(document)) font.extract();
      await flattenAnnotations(document);
      for (const listed of await listImages(document)) await listed.extract();
      removeImages(document);
    } catch (error) {
      if (!(error instanceof PlatenError)) throw error;
    }
  });
  await fc.assert(property, { numRuns: 100, seed: 6 });
});
