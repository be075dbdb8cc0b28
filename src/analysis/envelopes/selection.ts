/** Chooses, from all the sets of forces that a member can have, the few that can govern its design. */
import { distinct, gather } from "../../calc/lists.js";
import { cached } from "../../calc/memo.js";
import { spread } from "../../calc/numbers.js";
import type { Point } from "../../calc/pictures.js";
import type { Diagram, Diagrams, MemberForce } from "../forces/diagrams.js";
import type { Element } from "../stiffness/element.js";
import { measure, type Candidates, type ForceSet, type Probe, type Worst } from "./force-sets.js";
import type { CombinationKind } from "../frame.js";

/** Away from the extremes, which are exact, the chosen sets come this close to the envelope, as a share of its peak. */
const CLOSE = 0.002;
const EXACT = 1e-7;
/** Above this share of its stress from My, the stress from Mz may govern a beam. */
const SIDEWAYS = 0.5;
const STATIONS = 11;
/** Forces in newtons, and moments in newton metres, that are nothing. */
const NEGLIGIBLE = 1e-3;

const SIGNS = [1, -1];

const times = (probe: Probe, factor: number): Probe =>
  probe.map(({ by, which, x, side }) => ({ by: by * factor, which, x, side }));
const term = (which: Diagram, x: number, by: number): Probe[number] => ({ by, which, x, side: undefined });
const at = (which: Diagram, x: number, by = 1): Probe => [term(which, x, by)];
const eitherWay = (probes: readonly Probe[]): Probe[] => probes.flatMap((probe) => [probe, times(probe, -1)]);
const pairs = (some: readonly Probe[], others: readonly Probe[]): Probe[] =>
  some.flatMap((one) => others.map((other) => [...one, ...other]));

type Role = "beam" | "column";

interface Chosen {
  readonly set: ForceSet;
  readonly diagrams: Diagrams;
}

/** A probe, with the chosen set that is worst for it: of the first `seen`, since more may have been chosen since. */
interface Station {
  readonly probe: Probe;
  best: Chosen | undefined;
  most: number;
  seen: number;
}

const stationOf = (probe: Probe): Station => ({ probe, best: undefined, most: -Infinity, seen: 0 });

/** A direction in the plane of N and M. No set reaches farther that way than `most`, which has a value for each moment. */
interface Reach {
  readonly alongN: number;
  readonly alongM: number;
  readonly most: readonly number[];
}

/** Reach is convex in the direction, so that in two directions bounds that in any between them. */
function mostBetween(one: Reach, other: Reach, alongN: number, alongM: number): number[] {
  const cross = one.alongN * other.alongM - one.alongM * other.alongN;
  const ofOne = (alongN * other.alongM - alongM * other.alongN) / cross;
  const ofOther = (one.alongN * alongM - one.alongM * alongN) / cross;
  const between = Math.abs(cross) > 1e-6 && ofOne >= 0 && ofOther >= 0;
  return one.most.map((most, index) => (between ? ofOne * most + ofOther * other.most[index] : Infinity));
}

const samePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];

export class Selection {
  private readonly chosen: Chosen[] = [];
  private readonly candidates: Candidates;
  private readonly kind: CombinationKind;
  private readonly member: number;
  private readonly length: number;
  /** Radii of gyration, by which a moment is weighed against a force. */
  private readonly radius: { readonly My: number; readonly Mz: number };
  private readonly peaks = new Map<MemberForce, { size: number; places: number[] }>();

  constructor(
    candidates: Candidates,
    kind: CombinationKind,
    member: number,
    element: Element,
    forces: readonly MemberForce[],
  ) {
    const { EA, EIy, EIz } = element.member;
    this.candidates = candidates;
    this.kind = kind;
    this.member = member;
    this.length = element.axes.length;
    this.radius = { My: Math.sqrt(EIy / EA), Mz: Math.sqrt(EIz / EA) };
    // Service checks read no shear or torsion.
    for (const which of forces.filter((force) => kind === "uls" || kind === "fire" || /^[NM]/.test(force))) {
      const { max, min } = candidates.extremes(kind, member, which);
      const size = Math.max(max.value, -min.value);
      if (size > NEGLIGIBLE * (/^[MT]/.test(which) ? 1e3 : 1)) this.peaks.set(which, { size, places: [max.x, min.x] });
    }
  }

  /**
   * The extremes of each force, the envelopes of moment and shear, and the worst of the forces that interact. `breaks`
   * are the places within the member where a load acts, starts or stops.
   */
  forBeam(breaks: readonly number[]): ForceSet[] {
    const { length, radius, peaks } = this;
    const ends = [0, length];
    for (const which of ["My", "Vz", "T", "Mz", "Vy", "N"] as const) this.coverExtremes(which);
    for (const x of ends) this.cover(at("My", x, -1), EXACT * this.sizeOf("My"));
    for (const which of ["My", "Vz", "Mz"] as const) {
      if (!peaks.has(which)) continue;
      const slack = CLOSE * Math.max(this.sizeOf(which), which === "Mz" ? this.sizeOf("My") / 2 : 0);
      for (const by of SIGNS) this.coverAlong(which, by, [0, ...breaks, length], slack);
    }
    const critical = [...new Set([...ends, ...(peaks.get("My")?.places ?? [])])];
    const interact = (main: MemberForce, other: MemberForce, weight: number, places: readonly number[]): void => {
      const slack = CLOSE * (this.sizeOf(main) + weight * this.sizeOf(other));
      if (!peaks.has(main) || weight * this.sizeOf(other) <= slack) return;
      for (const x of places)
        for (const by of SIGNS)
          for (const way of SIGNS) this.cover([term(main, x, by), term(other, x, way * weight)], slack);
    };
    // Roughly: the lever arm of the bars, the share of axial force in shear, and the walls that carry torsion.
    interact("My", "N", 1.4 * radius.My, critical);
    interact("Vz", "N", 0.15, ends);
    interact("Vy", "N", 0.15, ends);
    // Torsion weighs about half as much on the links as on the struts.
    for (const share of [1, 0.5]) {
      interact("Vz", "T", share / radius.Mz, ends);
      interact("Vy", "T", share / radius.My, ends);
    }
    interact("My", "T", 2, critical);
    interact("My", "Mz", radius.My / radius.Mz, critical);
    if (this.sizeOf("Mz") / radius.Mz > (SIDEWAYS * this.sizeOf("My")) / radius.My) {
      const places = [...new Set([...ends, ...peaks.get("Mz")!.places])];
      interact("Mz", "N", 1.4 * radius.Mz, places);
      interact("Mz", "T", 2, places);
      interact("Mz", "My", radius.Mz / radius.My, places);
      interact("Vy", "Vz", 1, ends);
    }
    if (this.kind === "quasi_permanent") this.coverSag();
    return this.sets();
  }

  /** The hull of axial force against each moment that a code works from: the greatest, and the equivalent one. */
  forColumn(): ForceSet[] {
    const { length, radius, peaks } = this;
    for (const which of ["N", "My", "Mz", "Vz", "Vy", "T"] as const) this.coverExtremes(which);
    // Creep is found from the greatest lasting forces alone.
    if (this.kind === "quasi_permanent") return this.sets();
    const bent = (["My", "Mz"] as const).filter((which) => peaks.has(which));
    const greatestMoments = bent.map((which) =>
      eitherWay([...new Set([0, length, ...peaks.get(which)!.places])].map((x) => at(which, x, 1 / radius[which]))),
    );
    const equivalent = bent.map((which) =>
      eitherWay(
        [0.4, 0.6].map((share) => times([...at(which, 0, share), ...at(which, length, 1 - share)], 1 / radius[which])),
      ),
    );
    const scale = bent.reduce((most, which) => Math.max(most, this.sizeOf(which) / radius[which]), 0);
    const slack = CLOSE * Math.hypot(scale, this.sizeOf("N"));
    for (const moments of [greatestMoments, equivalent]) {
      for (const probes of moments) this.coverHull(probes, slack);
      if (moments.length < 2) continue;
      for (const angle of [Math.PI / 4, Math.PI / 8, (3 * Math.PI) / 8]) {
        const [y, z] = [Math.cos(angle), Math.sin(angle)].map((by, axis) => moments[axis].map((M) => times(M, by)));
        this.coverHull(pairs(y, z), slack);
      }
    }
    for (const which of ["Vz", "Vy"] as const) {
      if (!peaks.has(which)) continue;
      for (const shear of eitherWay([at(which, 0), at(which, length)]))
        this.cover([...shear, ...at("N", length / 2, 0.15)], slack);
    }
    return this.sets();
  }

  private sets(): ForceSet[] {
    if (this.chosen.length === 0) this.cover(at("N", 0), 0);
    return this.chosen.map(({ set }) => set);
  }

  private sizeOf(which: MemberForce): number {
    return this.peaks.get(which)?.size ?? 0;
  }

  private coverExtremes(which: MemberForce): void {
    if (!this.peaks.has(which)) return;
    const { max, min } = this.candidates.extremes(this.kind, this.member, which);
    this.cover([{ by: 1, which, x: max.x, side: max.side }], EXACT * this.sizeOf(which));
    this.cover([{ by: -1, which, x: min.x, side: min.side }], EXACT * this.sizeOf(which));
  }

  /** The middle below the chord, and either end below the other, as for a cantilever. */
  private coverSag(): void {
    for (const weights of [
      [0.5, -1, 0.5],
      [1, 0, -1],
      [-1, 0, 1],
    ]) {
      const probe = weights.map((by, index) => term("uz", (index * this.length) / 2, by));
      const worst = this.worst(probe);
      this.cover(probe, CLOSE * Math.abs(worst.value) + NEGLIGIBLE, worst);
    }
  }

  /** At even stations and on both sides of each break; then where one set takes over from another, which leaves a notch. */
  private coverAlong(which: MemberForce, by: number, edges: readonly number[], slack: number): void {
    for (let index = 1; index < edges.length; index++) {
      const to = edges[index];
      const count = 1 + Math.ceil(((STATIONS - 1) * (to - edges[index - 1])) / this.length);
      const stations: Station[] = [];
      for (const x of spread(edges[index - 1], to, count))
        stations.push(this.covered([{ by, which, x, side: x < to ? "after" : "before" }], slack));
      for (let at = 1; at < stations.length; at++) this.fill(stations[at - 1], stations[at], slack);
    }
  }

  private covered(probe: Probe, slack: number): Station {
    const station = stationOf(probe);
    const worst = this.worst(probe);
    this.bestAt(station);
    if (station.most < worst.value - slack) this.choose(worst);
    return station;
  }

  private fill(left: Station, right: Station, slack: number): void {
    const one = this.bestAt(left);
    const other = this.bestAt(right);
    if (one === other) return;
    const lead = left.most - measure(other.diagrams, left.probe);
    const lag = right.most - measure(one.diagrams, right.probe);
    if (Math.min(lead, lag) <= slack) return;
    const { by, which, x } = left.probe[0];
    const count = this.chosen.length;
    const notch = this.covered(at(which, (x * lag + right.probe[0].x * lead) / (lead + lag), by), slack);
    if (this.chosen.length === count && (notch.best === one || notch.best === other)) return;
    this.fill(left, notch, slack);
    this.fill(notch, right, slack);
  }

  private bestAt(station: Station): Chosen {
    for (const { chosen } = this; station.seen < chosen.length; station.seen++) {
      const value = measure(chosen[station.seen].diagrams, station.probe);
      if (value <= station.most) continue;
      station.best = chosen[station.seen];
      station.most = value;
    }
    return station.best!;
  }

  /** A set that comes within `slack` of the probe's worst: one already chosen, if there is one. */
  private cover(probe: Probe, slack: number, worst = this.worst(probe)): Chosen {
    for (const one of this.chosen) if (measure(one.diagrams, probe) >= worst.value - slack) return one;
    return this.choose(worst);
  }

  private choose(worst: Worst): Chosen {
    const set = worst.set();
    const known = this.chosen.find((one) => one.set.name === set.name);
    if (!known) this.chosen.push({ set, diagrams: set.member(this.member) });
    return known ?? this.chosen[this.chosen.length - 1];
  }

  private worst(probe: Probe): Worst {
    return this.candidates.worst(this.kind, this.member, probe);
  }

  /** Adds corners to the hull of N against the greatest of these moments, until no set lies far outside it. */
  private coverHull(moments: readonly Probe[], slack: number): void {
    const axial = at("N", this.length / 2);
    const point = ({ diagrams }: Chosen): Point => {
      return [measure(diagrams, axial), Math.max(...moments.map((moment) => measure(diagrams, moment)))];
    };
    // Sets with nearly the same axial force can take each other's place for ever.
    const tried: (readonly [Point, Point])[] = [];
    const refine = (left: Point, right: Point, before: Reach, after: Reach): void => {
      if (tried.some((ends) => samePoint(ends[0], left) && samePoint(ends[1], right))) return;
      tried.push([left, right]);
      const run = Math.max(right[0] - left[0], slack);
      const rise = right[1] - left[1];
      const alongN = -rise / Math.hypot(run, rise);
      const alongM = run / Math.hypot(run, rise);
      const most = mostBetween(before, after, alongN, alongM);
      let toBeat = slack + Math.max(alongN * left[0] + alongM * left[1], alongN * right[0] + alongM * right[1]);
      let farthest: { probe: Probe; worst: Worst } | undefined;
      for (let index = 0; index < moments.length; index++) {
        if (most[index] <= toBeat) continue;
        const probe = times(moments[index], alongM).concat(times(axial, alongN));
        const worst = this.worst(probe);
        most[index] = worst.value;
        if (worst.value <= toBeat) continue;
        farthest = { probe, worst };
        toBeat = worst.value;
      }
      if (!farthest) return;
      const corner = point(this.cover(farthest.probe, slack / 2, farthest.worst));
      const reach = { alongN, alongM, most };
      if (corner[0] > left[0]) refine(left, corner, before, reach);
      if (corner[0] < right[0] || corner[0] <= left[0]) refine(corner, right, reach, after);
    };
    const [first, last] = [-1, 1].map((alongN) => {
      const probe = times(axial, alongN);
      const worst = this.worst(probe);
      const reach = { alongN, alongM: 0, most: moments.map(() => worst.value) };
      return { corner: point(this.cover(probe, slack / 2, worst)), reach };
    });
    refine(first.corner, last.corner, first.reach, last.reach);
  }
}

/** The sets for some members. The ultimate ones are kept, since joints ask for them too. */
export function designSetsBy(
  select: (kind: CombinationKind, member: number, role: Role) => ForceSet[],
): (kind: CombinationKind, members: readonly number[], role: Role) => ForceSet[] {
  const ultimate = cached((role: Role) => cached((member: number) => select("uls", member, role)));
  return (kind, members, role) => {
    const sets = gather(members, (member) => (kind === "uls" ? ultimate(role)(member) : select(kind, member, role)));
    return members.length > 1 ? distinct(sets, ({ name }) => name) : sets;
  };
}
