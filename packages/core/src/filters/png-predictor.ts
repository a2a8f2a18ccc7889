/**
 * Undoes PNG's row filters (ISO 32000-2, 7.4.4.4). Each row of `data` is a filter type and `rowBytes` bytes.
 * Returns `undefined` if a filter type is unknown.
 */
export function unfilterRows(data: Uint8Array, rowBytes: number, pixelBytes: number): Uint8Array | undefined {
  const rows = Math.floor(data.length / (rowBytes + 1));
  const out = new Uint8Array(rows * rowBytes);
  let above: Uint8Array = new Uint8Array(rowBytes);
  for (let index = 0; index < rows; index++) {
    const from = index * (rowBytes + 1);
    const row = out.subarray(index * rowBytes, (index + 1) * rowBytes);
    row.set(data.subarray(from + 1, from + 1 + rowBytes));
    const filter = data[from]!;
    if (filter > 4) return undefined;
    if (filter > 0) unfilterRow(filter, row, above, pixelBytes);
    above = row;
  }
  return out;
}

/** Puts every row through the PNG filter of one type. */
export function filterRows(data: Uint8Array, rowBytes: number, step: number, filter: number): Uint8Array {
  const out = new Uint8Array(data.length + Math.ceil(data.length / rowBytes));
  let above: Uint8Array = new Uint8Array(rowBytes);
  for (let from = 0, to = 0; from < data.length; from += rowBytes) {
    const row = data.subarray(from, from + rowBytes);
    out[to++] = filter;
    for (let at = 0; at < row.length; at++) out[to++] = row[at]! - predicted(filter, row, above, at, step);
    above = row;
  }
  return out;
}

function unfilterRow(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  for (let at = 0; at < row.length; at++) row[at]! += predicted(filter, row, above, at, step);
}

function predicted(filter: number, row: Uint8Array, above: Uint8Array, at: number, step: number): number {
  const up = above[at]!;
  if (filter === 2) return up;
  const left = at < step ? 0 : row[at - step]!;
  if (filter === 1) return left;
  if (filter === 3) return (left + up) >> 1;
  return filter === 0 ? 0 : paeth(left, up, at < step ? 0 : above[at - step]!);
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}
