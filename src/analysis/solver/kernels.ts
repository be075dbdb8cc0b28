/** The dense loops of a factorisation. Each works on three rows at once, to use every number that it reads three times. */

/**
 * Divides rows `from` to `to` of a panel by its factorised top. `scaled` gets the same rows times the pivots, at the
 * places that they have in the panel.
 */
export function divideRows(
  values: Float64Array,
  offset: number,
  width: number,
  from: number,
  to: number,
  scaled: Float64Array,
): void {
  for (let row = from; row < to; row += 3) {
    // Past the last row, it is worked again.
    const a = row * width;
    const b = row + 1 < to ? a + width : a;
    const c = row + 2 < to ? b + width : b;
    for (let column = 0; column < width; column++) {
      const top = offset + column * width;
      let p = values[offset + a + column];
      let q = values[offset + b + column];
      let r = values[offset + c + column];
      for (let k = 0; k < column; k++) {
        const factor = values[top + k];
        p -= scaled[a + k] * factor;
        q -= scaled[b + k] * factor;
        r -= scaled[c + k] * factor;
      }
      const inverse = 1 / values[top + column];
      scaled[a + column] = p;
      scaled[b + column] = q;
      scaled[c + column] = r;
      values[offset + a + column] = p * inverse;
      values[offset + b + column] = q * inverse;
      values[offset + c + column] = r * inverse;
    }
  }
}

/**
 * Takes the products of the rows below a panel from another panel. Entry (i, j) is at `targets[i] + rows[j]`, for j
 * from `from` to `to` and i from j on. Some above the diagonal are changed too, which nothing reads.
 */
export function subtractProducts(
  values: Float64Array,
  offset: number,
  width: number,
  scaled: Float64Array,
  rows: Int32Array,
  targets: Int32Array,
  from: number,
  to: number,
): void {
  const count = rows.length;
  for (let i = from; i < count; i += 3) {
    const a = offset + (width + i) * width;
    const b = i + 1 < count ? a + width : a;
    const c = i + 2 < count ? b + width : b;
    const end = i < to ? i + 1 : to;
    for (let j = from; j < end; j += 3) {
      const p = (width + j) * width;
      const q = j + 1 < to ? p + width : p;
      const r = j + 2 < to ? q + width : q;
      let ap = 0;
      let aq = 0;
      let ar = 0;
      let bp = 0;
      let bq = 0;
      let br = 0;
      let cp = 0;
      let cq = 0;
      let cr = 0;
      for (let k = 0; k < width; k++) {
        const x = scaled[(p + k) | 0];
        const y = scaled[(q + k) | 0];
        const z = scaled[(r + k) | 0];
        let entry = values[(a + k) | 0];
        ap += entry * x;
        aq += entry * y;
        ar += entry * z;
        entry = values[(b + k) | 0];
        bp += entry * x;
        bq += entry * y;
        br += entry * z;
        entry = values[(c + k) | 0];
        cp += entry * x;
        cq += entry * y;
        cr += entry * z;
      }
      subtractRow(values, targets[i], rows, j, to, ap, aq, ar);
      if (b > a) subtractRow(values, targets[i + 1], rows, j, to, bp, bq, br);
      if (c > b) subtractRow(values, targets[i + 2], rows, j, to, cp, cq, cr);
    }
  }
}

function subtractRow(
  values: Float64Array,
  target: number,
  rows: Int32Array,
  j: number,
  to: number,
  p: number,
  q: number,
  r: number,
): void {
  values[target + rows[j]] -= p;
  if (j + 1 < to) values[target + rows[j + 1]] -= q;
  if (j + 2 < to) values[target + rows[j + 2]] -= r;
}
