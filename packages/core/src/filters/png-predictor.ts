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

function unfilterRow(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  for (let at = 0; at < row.length; at++) {
    const left = at < step ? 0 : row[at - step]!;
    const up = above[at]!;
    if (filter === 1) row[at]! += left;
    else if (filter === 2) row[at]! += up;
    else if (filter === 3) row[at]! += (left + up) >> 1;
    else row[at]! += paeth(left, up, at < step ? 0 : above[at - step]!);
  }
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}
