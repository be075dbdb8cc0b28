/** Which parts of a frame's load cases act. */

const WORD = 16;

/** The parts that are on, each times the factor of its load case. */
export interface Pattern {
  readonly factors: readonly number[];
  /** A bit for each part, with each load case starting a character. As a string it is small, and can be a key. */
  readonly on: string;
}

/** Writes and reads the patterns of one frame. */
export class PatternCode {
  private readonly firstPart: readonly number[];
  private readonly firstWord = [0];
  private readonly words: number[];

  constructor(firstPart: readonly number[]) {
    this.firstPart = firstPart;
    for (let at = 1; at < firstPart.length; at++)
      this.firstWord.push(this.firstWord[at - 1] + Math.ceil((firstPart[at] - firstPart[at - 1]) / WORD));
    this.words = Array.from({ length: this.firstWord.at(-1)! }, () => 0);
  }

  /** Leaves off each part whose `harm`, times the sign for its load case, is below `least`. A sign of 0 keeps them all. */
  write(signs: readonly number[], harm: Float64Array, least: number): string {
    const { firstPart, words } = this;
    let index = 0;
    for (let loadCase = 0; loadCase < signs.length; loadCase++) {
      const sign = signs[loadCase];
      const end = firstPart[loadCase + 1];
      for (let first = firstPart[loadCase]; first < end; first += WORD) {
        const count = Math.min(WORD, end - first);
        let word = sign === 0 ? (1 << count) - 1 : 0;
        if (sign !== 0) for (let bit = 0; bit < count; bit++) word |= +(sign * harm[first + bit] >= least) << bit;
        words[index++] = word;
      }
    }
    return String.fromCharCode.apply(null, words);
  }

  factorOn({ factors, on }: Pattern, loadCase: number, part: number): number {
    const place = part - this.firstPart[loadCase];
    return (on.charCodeAt(this.firstWord[loadCase] + Math.floor(place / WORD)) >> (place % WORD)) & 1
      ? factors[loadCase]
      : 0;
  }

  /** Lists the parts of a load case that are on, and says how many they are. */
  read(on: string, loadCase: number, parts: Int32Array): number {
    const end = this.firstWord[loadCase + 1];
    let count = 0;
    for (let index = this.firstWord[loadCase], first = this.firstPart[loadCase]; index < end; index++, first += WORD)
      for (let word = on.charCodeAt(index); word !== 0; word &= word - 1)
        parts[count++] = first + 31 - Math.clz32(word & -word);
    return count;
  }
}
