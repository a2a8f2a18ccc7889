const UP = 2;

/**
 * Undoes PNG's row filters (ISO 32000-2, 7.4.4.4). Each row of `data` is a filter type and `rowBytes` bytes.
 * Returns `undefined` if a filter type is unknown.
 */
export function unfilterRows(data: Uint8Array, rowBytes: number, pixelBytes: number): Uint8Array | undefined {
  const rows = Math.floor(data.length / (rowBytes + 1));
  const out = new Uint8Array(rows * rowBytes);
  for (let from = 0, row = 0; row < out.length; row += rowBytes) {
    const filter = data[from++]!;
    if (filter > 4) return undefined;
    const end = row + rowBytes;
    // Cross-reference streams have only this filter, and a row for every object.
    if (filter === UP && row > 0) {
      for (let at = row; at < end; at++) out[at] = data[from++]! + out[at - rowBytes]!;
      continue;
    }
    for (let at = row; at < end; at++) {
      out[at] = data[from++]! + predicted(filter, out, at, at - row < pixelBytes ? 0 : pixelBytes, rowBytes);
    }
  }
  return out;
}

/** Puts every row through the PNG filter of one type. */
export function filterRows(data: Uint8Array, rowBytes: number, pixelBytes: number, filter: number): Uint8Array {
  const out = new Uint8Array(data.length + Math.ceil(data.length / rowBytes));
  for (let at = 0, to = 0; at < data.length; at++) {
    const column = at % rowBytes;
    if (column === 0) out[to++] = filter;
    out[to++] = data[at]! - predicted(filter, data, at, column < pixelBytes ? 0 : pixelBytes, rowBytes);
  }
  return out;
}

/** `step` leads to the pixel on the left, and is 0 where there is none. Rows are not sliced, as many are tiny. */
function predicted(filter: number, samples: Uint8Array, at: number, step: number, rowBytes: number): number {
  if (filter === 0) return 0;
  const up = at < rowBytes ? 0 : samples[at - rowBytes]!;
  if (filter === UP) return up;
  const left = step === 0 ? 0 : samples[at - step]!;
  if (filter === 1) return left;
  if (filter === 3) return (left + up) >> 1;
  return paeth(left, up, step === 0 || at < rowBytes ? 0 : samples[at - rowBytes - step]!);
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}
