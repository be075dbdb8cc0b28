/** Writes a result as JSON has it, several times as fast as rounding it and then printing that. */
import { DIGITS, withoutNoise } from "./digits.js";

const [ZERO, POINT, MINUS] = Buffer.from("0.-");
const ZEROS = 0x30303030;
/** JSON gives a number below 10⁻⁶ an exponent. */
const LEAST_POWER = -6;
/** From that power up; a number past the last has no decimals. */
const DECADES = Float64Array.from({ length: DIGITS - LEAST_POWER }, (_, index) => Number(`1e${index + LEAST_POWER}`));
const POWERS = Float64Array.from({ length: DECADES.length }, (_, power) => Number(`1e${power}`));

/** The room that a number needs, in bytes. */
export const LONGEST_NUMBER = 25;

/** The digits of each number below 100, as one word. */
const PAIRS = Uint16Array.from({ length: 100 }, (_, pair) => 0x3030 + (Math.floor(pair / 10) << 8) + (pair % 10));

/** The four digits of a number below 10,000, as one word. */
function fourDigits(number: number): number {
  // This divides by 100.
  const high = (number * 5243) >> 19;
  return (PAIRS[high] << 16) | PAIRS[number - 100 * high];
}

function writeText(view: DataView, at: number, text: string): number {
  for (let index = 0; index < text.length; index++) view.setUint8(at + index, text.charCodeAt(index));
  return at + text.length;
}

/** Writes `withoutNoise(values[index])`, and returns where it ends. */
export function writeNumber(view: DataView, from: number, values: Float64Array, index: number): number {
  const magnitude = Math.abs(values[index]);
  if (magnitude < 1e-10) return writeText(view, from, "0");
  if (!(magnitude >= DECADES[0] && magnitude < DECADES[DECADES.length - 1]))
    return writeText(view, from, JSON.stringify(withoutNoise(values[index])));
  // A search by halves of the sixteen, with no branch to be guessed wrong.
  let decade = 8 * Number(magnitude >= DECADES[8]);
  decade += 4 * Number(magnitude >= DECADES[decade + 4]);
  decade += 2 * Number(magnitude >= DECADES[decade + 2]);
  decade += Number(magnitude >= DECADES[decade + 1]);
  const decimals = DECADES.length - 1 - decade;
  const digits = Math.floor(magnitude * POWERS[decimals] + 0.5);
  if (digits === POWERS[DIGITS]) return writeText(view, from, JSON.stringify(withoutNoise(values[index])));

  view.setUint8(from, MINUS);
  const start = values[index] < 0 ? from + 1 : from;
  const point = start + Math.max(1, DIGITS - decimals);
  let end = point + 1 + decimals;
  const high = (digits / 1e8) | 0;
  const low = (digits - 1e8 * high) | 0;
  const middle = (low / 1e4) | 0;
  view.setUint32(start, ZEROS);
  view.setUint32(start + 4, ZEROS);
  view.setUint16(end - 10, PAIRS[high]);
  view.setUint32(end - 8, fourDigits(middle));
  view.setUint32(end - 4, fourDigits(low - 1e4 * middle));
  // The whole part moves up, to make room for the point.
  for (let at = start; at < point; at++) view.setUint8(at, view.getUint8(at + 1));
  view.setUint8(point, POINT);
  while (view.getUint8(end - 1) === ZERO) end--;
  return end - 1 === point ? point : end;
}
