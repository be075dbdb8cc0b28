/** The dense loops of a solution from the factors. Most work on three rows at once, as in `kernels.ts`. */

/** Solves with the unit lower triangle at the top of a panel. The entries of `x` before `first + start` are zero. */
export function substituteDown(
  values: Float64Array,
  offset: number,
  width: number,
  start: number,
  x: Float64Array,
  first: number,
): void {
  for (let row = start + 1; row < width; row++) {
    let total = 0;
    for (let k = start; k < row; k++) total += values[offset + row * width + k] * x[first + k];
    x[first + row] -= total;
  }
}

export function divideByPivots(
  values: Float64Array,
  offset: number,
  width: number,
  start: number,
  x: Float64Array,
  first: number,
): void {
  for (let row = start; row < width; row++) x[first + row] /= values[offset + row * (width + 1)];
}

/** Takes a block, times the entries of `x` from `first` on, from the entries that `rows` lists. */
export function subtractBelow(
  values: Float64Array,
  offset: number,
  width: number,
  rows: Int32Array,
  x: Float64Array,
  first: number,
): void {
  const count = rows.length;
  for (let i = 0; i < count; i += 3) {
    const a = offset + i * width;
    const b = i + 1 < count ? a + width : a;
    const c = i + 2 < count ? b + width : b;
    let p = 0;
    let q = 0;
    let r = 0;
    for (let k = 0; k < width; k++) {
      const known = x[(first + k) | 0];
      p += values[(a + k) | 0] * known;
      q += values[(b + k) | 0] * known;
      r += values[(c + k) | 0] * known;
    }
    x[rows[i]] -= p;
    if (b > a) x[rows[i + 1]] -= q;
    if (c > b) x[rows[i + 2]] -= r;
  }
}

/** The transpose of `subtractBelow`. */
export function subtractAbove(
  values: Float64Array,
  offset: number,
  width: number,
  rows: Int32Array,
  x: Float64Array,
  first: number,
): void {
  for (let k = 0; k < width; k += 3) {
    const second = k + 1 < width ? 1 : 0;
    const third = k + 2 < width ? 2 : 0;
    let p = 0;
    let q = 0;
    let r = 0;
    for (let i = 0, at = offset + k; i < rows.length; i++, at = (at + width) | 0) {
      const known = x[rows[i]];
      p += values[at] * known;
      q += values[(at + second) | 0] * known;
      r += values[(at + third) | 0] * known;
    }
    subtractRun(x, first + k, width - k, p, q, r);
  }
}

/** The same for three right-hand sides. */
export function subtractAboveThree(
  values: Float64Array,
  offset: number,
  width: number,
  rows: Int32Array,
  x: Float64Array,
  y: Float64Array,
  z: Float64Array,
  first: number,
): void {
  for (let k = 0; k < width; k += 3) {
    const second = k + 1 < width ? 1 : 0;
    const third = k + 2 < width ? 2 : 0;
    let px = 0;
    let py = 0;
    let pz = 0;
    let qx = 0;
    let qy = 0;
    let qz = 0;
    let rx = 0;
    let ry = 0;
    let rz = 0;
    for (let i = 0, at = offset + k; i < rows.length; i++, at = (at + width) | 0) {
      const row = rows[i];
      const knownX = x[row];
      const knownY = y[row];
      const knownZ = z[row];
      let entry = values[at];
      px += entry * knownX;
      py += entry * knownY;
      pz += entry * knownZ;
      entry = values[(at + second) | 0];
      qx += entry * knownX;
      qy += entry * knownY;
      qz += entry * knownZ;
      entry = values[(at + third) | 0];
      rx += entry * knownX;
      ry += entry * knownY;
      rz += entry * knownZ;
    }
    subtractRun(x, first + k, width - k, px, qx, rx);
    subtractRun(y, first + k, width - k, py, qy, ry);
    subtractRun(z, first + k, width - k, pz, qz, rz);
  }
}

function subtractRun(x: Float64Array, at: number, left: number, p: number, q: number, r: number): void {
  x[at] -= p;
  if (left > 1) x[at + 1] -= q;
  if (left > 2) x[at + 2] -= r;
}

/** The transpose of `substituteDown`. */
export function substituteUp(
  values: Float64Array,
  offset: number,
  width: number,
  x: Float64Array,
  first: number,
): void {
  for (let row = width - 1; row > 0; row--) {
    const known = x[first + row];
    for (let k = 0; k < row; k++) x[first + k] -= values[offset + row * width + k] * known;
  }
}

export function substituteUpThree(
  values: Float64Array,
  offset: number,
  width: number,
  x: Float64Array,
  y: Float64Array,
  z: Float64Array,
  first: number,
): void {
  for (let k = width - 2; k >= 0; k--) {
    let p = 0;
    let q = 0;
    let r = 0;
    for (
      let row = first + k + 1, at = offset + (k + 1) * width + k;
      row < first + width;
      row++, at = (at + width) | 0
    ) {
      const entry = values[at];
      p += entry * x[row];
      q += entry * y[row];
      r += entry * z[row];
    }
    x[first + k] -= p;
    y[first + k] -= q;
    z[first + k] -= r;
  }
}
