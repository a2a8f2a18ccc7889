// A file with one of everything that other producers write and Platen does not.
import { handmade, stream } from "../../support/handmade.ts";

export const CONTENT = String.raw`q 1 0 0 1 5 5 cm 2 w 1 J 1 j 4 M [3 1] 0 d /Perceptual ri 1 i /GS gs
0.5 g 0.5 G 1 0 0 rg 0 1 0 RG 0 0 0 1 k 1 0 0 0 K /Spot cs 0.5 scn /Inks CS 0.2 0.4 SCN /Table cs 1 sc /Lab cs 50 1 2 sc
10 10 m 20 20 l 30 10 40 20 50 10 c 60 20 70 10 v 80 20 90 10 y h B* 0 0 200 200 re W n /Sampled cs 0.3 scn 1 1 5 5 re f
/Pattern cs /Tile scn 0 0 9 9 re b /Shade sh
/P << /MCID 0 >> BDC BT /F 12 Tf 14 TL 1 Tc 2 Tw 90 Tz 1 Ts 0 Tr 20 150 Td (Hello \(wor-\051) Tj T* [(ld) -300 (ag) 20 (ain)] TJ
(next) ' 1 2 (line) " 1 0 0.2 1 20 90 Tm /Composite 10 Tf <00410042 8140 20> Tj 0 -12 TD /Boxes 9 Tf (ab) Tj
/Japanese 8 Tf <82a0 41> Tj /TrueType 8 Tf (ab) Tj ET EMC
/Span << /ActualText (fi) >> BDC BT /F 9 Tf 0 1 -1 0 180 20 Tm (\256) Tj ET EMC /OC /Layer BDC /Form Do EMC /Tag MP /Tag /Layer DP
q 9 0 0 9 0 0 cm /Picture Do /Fax Do BI /W 2 /H 2 /BPC 8 /CS /G ID abcd EI
BI /W 2 /H 1 /BPC 4 /CS [/I /RGB 1 <ff000000ff00>] /D [0 15] /F [/AHx] ID 01> EI BI /IM true /W 8 /H 1 ID U EI Q BX unknown EX Q`;

export const TO_UNICODE = `/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Sample def
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
1 begincodespacerange <0000> <ffff> endcodespacerange
3 beginbfchar <0041> <00660069> <0042> <d83dde00> <20> /space endbfchar
3 beginbfrange <0043> <0050> <05d0> <8140> <8142> [<3042> <01f600> <41>] <61> <62> 97 endbfrange endcmap end end`;

export const ENCODING = `begincmap /90ms-RKSJ-H usecmap /WMode 1 def
3 begincodespacerange <00> <80> <8140> <9ffc> <a0000000> <a0ffffff> endcodespacerange
2 begincidchar <20> 1 <8140> 633 endcidchar 2 begincidrange <41> <5a> 34 <8141> <817e> 634 endcidrange
1 beginnotdefrange <00> <1f> 1 endnotdefrange endcmap`;

const RESOURCES = `<< /Font << /F 5 0 R /Composite 6 0 R /Boxes 10 0 R /Japanese 12 0 R /TrueType 13 0 R >>
/ExtGState << /GS << /CA 0.5 /ca 0.5 /LW 2 /D [[1] 0] /BM /Multiply /Font [5 0 R 9] /SMask << /S /Alpha /G 20 0 R >> >> >>
/ColorSpace << /Spot [/Separation /Gold /DeviceCMYK 16 0 R] /Inks [/DeviceN [/A /B] /DeviceRGB 17 0 R]
/Sampled [/Separation /Teal [/CalRGB << /WhitePoint [1 1 1] >>] 18 0 R] /Table [/Indexed [/ICCBased 19 0 R] 1 <ff000000ff00>]
/Lab [/Lab << /WhitePoint [0.96 1 0.82] /Range [-100 100 -100 100] >>] >>
/XObject << /Form 20 0 R /Picture 21 0 R /Fax 23 0 R >> /Pattern << /Tile 24 0 R >> /Properties << /Layer 25 0 R >>
/Shading << /Shade << /ShadingType 2 /ColorSpace /DeviceCMYK /Coords [0 0 9 9] /Function 16 0 R >> >> >>`;

const FONTS = {
  5: `<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica
    /Encoding << /BaseEncoding /WinAnsiEncoding /Differences [65 /uni0416 /f_i /u1F600 174 /fi /g12] >> >>`,
  6: "<< /Type /Font /Subtype /Type0 /BaseFont /Sample /Encoding 8 0 R /ToUnicode 9 0 R /DescendantFonts [7 0 R] >>",
  7: `<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Sample /DW 900 /W [1 [500 600] 30 70 400] /DW2 [880 -1000]
    /W2 [1 [-900 250 880] 30 70 -800 200 880] /CIDToGIDMap /Identity /FontDescriptor 14 0 R
    /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >> >>`,
  8: stream(ENCODING, "/Type /CMap /UseCMap /Identity-H /WMode 0"),
  9: stream(TO_UNICODE),
  10: `<< /Type /Font /Subtype /Type3 /FontMatrix [0.001 0 0 0.001 0 0] /FontBBox [0 0 750 750] /FirstChar 97 /LastChar 98
    /Widths [900 900] /Encoding << /Differences [97 /a /b] >> /CharProcs << /a 11 0 R /b 11 0 R >> /Resources 26 0 R >>`,
  11: stream("900 0 0 0 750 750 d1 0 0 750 750 re f"),
  12: "<< /Type /Font /Subtype /Type0 /BaseFont /Sample /Encoding /90ms-RKSJ-V /DescendantFonts [7 0 R] >>",
  13: "<< /Type /Font /Subtype /TrueType /BaseFont /ABCDEF+Sample-Bold /FirstChar 97 /Widths [500 500] /FontDescriptor 14 0 R >>",
  14: `<< /Type /FontDescriptor /FontName /Sample /Flags 4 /Ascent 800 /Descent -200 /ItalicAngle 0 /FontWeight 700
    /MissingWidth 300 /FontBBox [0 0 900 900] /FontFile 15 0 R >>`,
  15: stream(
    "%!PS-AdobeFont-1.0\n/Encoding 256 array dup 97 /alpha put readonly def currentfile eexec\n00",
    "/Length1 88 /Length2 2 /Length3 0",
  ),
};

const GRAPHICS = {
  16: `<< /FunctionType 3 /Domain [0 1] /Bounds [0.4] /Encode [0 1 0 1]
    /Functions [<< /FunctionType 2 /Domain [0 1] /N 1 /C0 [0 0 0 0] /C1 [0 0.2 1 0] >> << /FunctionType 2 /Domain [0 1] /N 2 >>] >>`,
  17: stream(
    "{ 2 copy gt { exch } { 1 index pop } ifelse dup 3 1 roll 2 mul 1 bitshift 3 idiv sqrt true { neg abs } if }",
    "/FunctionType 4 /Domain [0 1 0 1] /Range [0 1 0 1 0 1]",
  ),
  18: stream("abcdef", "/FunctionType 0 /Domain [0 1] /Range [0 1 0 1 0 1] /Size [2] /BitsPerSample 8 /Encode [0 1]"),
  19: stream("profile", "/N 3 /Alternate /DeviceRGB"),
  20: stream(
    "BT /F 8 Tf (In a form) Tj ET",
    "/Type /XObject /Subtype /Form /BBox [0 0 99 99] /Matrix [1 0 0 1 2 2] /Resources 26 0 R /OC << /Type /OCMD /OCGs [25 0 R] /P /AnyOn /VE [/And 25 0 R [/Not 25 0 R]] >>",
  ),
  21: stream(
    "abcdefgh",
    "/Subtype /Image /Width 2 /Height 2 /BitsPerComponent 8 /ColorSpace [/DeviceN [/A /B] /DeviceRGB 17 0 R] /Decode [0 1 1 0] /SMask 22 0 R /Mask [0 1 0 1]",
  ),
  22: stream("ab", "/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 16 /ColorSpace /DeviceGray /Matte [0 0]"),
  23: stream(
    "\x26\xa0\xbf\xcc\x00\x10\x01",
    "/Subtype /Image /Width 8 /Height 4 /ImageMask true /Filter /CCITTFaxDecode /DecodeParms << /K -1 /Columns 8 /Rows 4 >>",
  ),
  24: stream(
    "0 0 2 2 re f",
    "/PatternType 1 /PaintType 1 /TilingType 1 /BBox [0 0 4 4] /XStep 4 /YStep 4 /Resources 26 0 R",
  ),
  25: "<< /Type /OCG /Name (Layer) >>",
  26: RESOURCES,
};

const MARKUP = [
  "/Link /A << /S /GoTo /D (start) /Next << /S /URI /URI (https://example.com) >> >> /Border [0 0 1 [2]] /QuadPoints [1 9 9 9 1 1 9 1]",
  "/Link /A << /S /GoToR /F << /UF (other.pdf) >> /D [0 /FitR 0 0 9 9] >>",
  "/Text /Name /Help /Contents (A note) /M (D:20260331120000+02'00') /T (Accounts) /Popup 31 0 R /F 20",
  "/FreeText /Contents (Free) /DA (/F 9 Tf 0 g) /Q 1 /C [1 1 0] /RD [1 1 1 1]",
  "/Highlight /QuadPoints [1 9 9 9 1 1 9 1] /C [1] /CA 0.5 /IRT 30 0 R",
  "/Squiggly /QuadPoints [1 9 40 9 1 1 40 1]",
  "/Line /L [1 1 9 9] /LE [/OpenArrow /Circle] /IC [0 0 0 1] /BS << /W 2 /S /D /D [2 1] >>",
  "/Polygon /Vertices [1 1 9 1 5 9]",
  "/Ink /InkList [[1 1 5 5 9 1]]",
  "/Circle /IC [1 0 0] /OC 25 0 R",
  "/Stamp /Name /Draft /AP << /N 20 0 R >>",
  "/FileAttachment /FS 36 0 R",
].map((entries) => `<< /Type /Annot /Rect [10 10 60 30] /Subtype ${entries} >>`);

const NAVIGATION = {
  27: "<< /Type /Pages /Parent 2 0 R /Kids [28 0 R] /Count 1 /Rotate 90 /CropBox [5 5 190 190] >>",
  28: "<< /Type /Page /Parent 27 0 R /Contents [11 0 R 11 0 R] /UserUnit 2 /TrimBox [9 9 99 99] /Annots [44 0 R 45 0 R] /B [29 0 R] >>",
  29: "<< /T << /F 29 0 R >> /N 29 0 R /V 29 0 R /P 28 0 R /R [0 0 9 9] >>",
  30: "<< /Subtype /Square /Rect [1 1 9 9] /P 3 0 R /Popup 31 0 R /StructParent 1 >>",
  31: "<< /Subtype /Popup /Rect [1 1 9 9] /Parent 30 0 R >>",
  32: "<< /Type /Outlines /First 33 0 R /Last 33 0 R /Count 2 >>",
  33: "<< /Title (One) /Parent 32 0 R /First 34 0 R /Last 34 0 R /Count -1 /Dest /old /C [1 0 0] /F 3 /SE 39 0 R >>",
  34: "<< /Title <feff0416> /Parent 33 0 R /A << /S /GoTo /D [28 0 R /XYZ 1 2 null] >> >>",
  35: "<< /Limits [(end) (start)] /Names [(end) << /D [28 0 R /FitH 9] >> (start) [3 0 R /Fit]] >>",
  36: "<< /Type /Filespec /F (a.txt) /UF (a.txt) /Desc (Sample) /AFRelationship /Data /EF << /F 37 0 R >> >>",
  37: stream("text", "/Subtype /text#2Fplain /Params << /Size 4 /ModDate (D:2026) /CheckSum <00> >>"),
  38: `<< /Type /StructTreeRoot /K 39 0 R /ParentTree << /Nums [0 [39 0 R] 1 39 0 R] >> /ParentTreeNextKey 2
    /RoleMap << /Body /P >> /ClassMap << /Wide << /O /Layout >> >> /IDTree << /Names [(id) 39 0 R] >> >>`,
  39: `<< /S /Body /P 38 0 R /Pg 3 0 R /ID (id) /C /Wide /A << /O /Table /Headers [(id)] >>
    /K [0 << /Type /MCR /MCID 1 /Pg 28 0 R >> << /Type /OBJR /Obj 30 0 R >> << /S /Span /K [] >>] >>`,
};

const script = (source: string) => `<< /S /JavaScript /JS (${source}) >>`;
const WIDGET = "/Subtype /Widget /Rect [10 40 110 60] /F 4";

const FIELDS = {
  40: "<< /T (order) /FT /Tx /DA (/F 0 Tf 0 0 1 rg) /Kids [41 0 R 42 0 R 48 0 R] >>",
  41: `<< ${WIDGET} /Parent 40 0 R /T (net) /V (12.5) /DV (1) /MaxLen 9 /Ff 16777216 /Q 2 /MK << /R 90 /BC [0] /BG [1 1 0] >>
    /BS << /S /B /W 2 >> /AA << /F ${script('AFNumber_Format(2, 0, 1, 0, "$", true);')} >> >>`,
  42: `<< ${WIDGET} /Parent 40 0 R /T (sum) /Ff 4096 /AP << /N 20 0 R >>
    /AA << /C ${script('AFSimple_Calculate("SUM", new Array ("order.net"));')} /F ${script("AFPercent_Format(1, 2);")} >> >>`,
  43: "<< /T (size) /FT /Btn /Ff 32768 /V /0 /Opt [(S) (M)] /Kids [44 0 R 45 0 R] >>",
  44: `<< ${WIDGET} /Parent 43 0 R /AS /0 /MK << /CA (l) >> /AP << /N << /0 20 0 R /Off 20 0 R >> >> >>`,
  45: `<< ${WIDGET} /Parent 43 0 R /AS /Off /AP << /N << /1 20 0 R >> >> >>`,
  46: `<< ${WIDGET} /T (days) /FT /Ch /Ff 2097152 /Opt [[(mo) (Monday)] (Friday)] /V [(mo)] /I [0] /TI 0 >>`,
  47: `<< ${WIDGET} /T (sign) /FT /Sig /Lock << /Action /Include /Fields [(days)] >> >>`,
  48: `<< ${WIDGET} /Parent 40 0 R /T (day) /V (2026-03-31) /DA (/TrueType 9 Tf) /AA << /F ${script('AFDate_FormatEx("dd mmm yyyy HH:MM");')}
    /C ${script("/** BVCALC (order.net + 1) * 2 EVCALC **/")} >> >>`,
};

const CATALOG = `<< /Type /Catalog /Pages 2 0 R /Version /1.7 /Lang (en) /Outlines 32 0 R /StructTreeRoot 38 0 R
/MarkInfo << /Marked true >> /Names << /Dests << /Kids [35 0 R] >> /EmbeddedFiles << /Names [(a.txt) 36 0 R] >> >>
/Dests << /old [3 0 R /FitB] >> /AF [36 0 R] /OpenAction [3 0 R /Fit] /PageMode /UseOutlines
/PageLabels << /Nums [0 << /S /r /St 4 >> 1 << /S /A /P (x-) /St 2 >>] >> /ViewerPreferences << /Duplex /Simplex /NumCopies 2 >>
/OCProperties << /OCGs [25 0 R] /D << /BaseState /ON /ON [25 0 R] /Order [[(Group) 25 0 R]] /RBGroups [[25 0 R]] >> >>
/AcroForm << /Fields [40 0 R 43 0 R 46 0 R 47 0 R] /CO [42 0 R 48 0 R] /DR 26 0 R /DA (/F 9 Tf) /NeedAppearances true >> >>`;

/** With `changes` in place of its own objects of those numbers. */
export const handwritten = (changes: Record<number, string> = {}) =>
  handmade(
    {
      1: CATALOG,
      2: "<< /Type /Pages /Kids [3 0 R 27 0 R] /Count 2 /MediaBox [0 0 200 200] /Resources 26 0 R >>",
      3: `<< /Type /Page /Parent 2 0 R /Contents 4 0 R /StructParents 0
        /Annots [30 0 R 31 0 R 41 0 R 42 0 R 46 0 R 47 0 R 48 0 R ${MARKUP.join("\n")}] >>`,
      4: stream(CONTENT),
      ...FONTS,
      ...GRAPHICS,
      ...NAVIGATION,
      ...FIELDS,
      49: "<< /Title (Sample) /Keywords <efbbbf41> /CreationDate (D:20260331120000Z) /Trapped /False >>",
      ...changes,
    },
    "/Info 49 0 R /ID [<00> <00>]",
  );
