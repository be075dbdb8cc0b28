/** A scene's parts as a few meshes, which can be coloured, displaced and picked. */
import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  Group,
  Mesh,
  MeshLambertMaterial,
  type Raycaster,
} from "three";
import type { Part, Shape, SpaceScene } from "../../src/figures/space/scene.js";
import { surfaceOf, type Corner } from "./surfaces.js";

/** As in the summary's drawing. */
export const BANDS = [
  { upTo: 0.6, colour: "#5b8fc9", says: "to 0.60" },
  { upTo: 0.9, colour: "#2f8a4c", says: "to 0.90" },
  { upTo: 1, colour: "#d18a00", says: "to 1.00" },
  { upTo: Infinity, colour: "#b3170b", says: "fails" },
];

const CONCRETE = "#c3c8ce";
const STEELS = ["#8a3b1c", "#17457a", "#2f6f4c", "#6b4a8a"];

/** The parts of one layer that are alike in being seen through or not. */
interface Batch {
  readonly layer: string | undefined;
  readonly ghost: boolean;
  readonly mesh: Mesh;
  readonly corners: readonly (Corner & { readonly part: number })[];
}

export interface Displacement {
  /** Three figures for each corner of each batch. */
  readonly moves: readonly Float32Array[];
  readonly greatest: number;
}

export class Model {
  readonly group = new Group();
  readonly box = new Box3();
  readonly layers: readonly string[];
  private readonly scene: SpaceScene;
  private readonly batches: Batch[];

  constructor(scene: SpaceScene) {
    const { parts, shapes = [] } = scene;
    this.scene = scene;
    this.layers = [...new Set(parts.flatMap(({ layer }) => layer ?? []))];
    const stationsOf = (part: number): number =>
      Math.max(2, ...shapes.map((shape) => ("moves" in shape && shape.moves[part]?.length) || 0));
    this.batches = [undefined, ...this.layers].flatMap((layer, rank) =>
      [false, true].flatMap((ghost) => {
        const corners = parts.flatMap((own, part) =>
          own.layer === layer && Boolean(own.ghost) === ghost
            ? surfaceOf(own, stationsOf(part)).map((corner) => ({ ...corner, part }))
            : [],
        );
        return corners.length > 0 ? { layer, ghost, corners, mesh: meshOf(corners.length, ghost, rank) } : [];
      }),
    );
    for (const { mesh, corners } of this.batches) {
      this.group.add(mesh);
      for (const { at } of corners) this.box.expandByPoint(at);
    }
    this.displace(undefined, 0);
    this.colour(true);
  }

  colour(byUtilisation: boolean): void {
    const { parts } = this.scene;
    const steelLayers = [...new Set(parts.flatMap(({ kind, layer }) => (kind === "bars" ? [layer] : [])))];
    const colours = parts.map(({ kind, layer, utilisation, failed }) => {
      if (kind === "bars") return new Color(STEELS[steelLayers.indexOf(layer) % STEELS.length]);
      if (!byUtilisation || utilisation === undefined) return new Color(CONCRETE);
      return new Color(BANDS.find(({ upTo }) => (failed ? Infinity : utilisation) <= upTo)!.colour);
    });
    for (const { mesh, corners } of this.batches) {
      const { color } = mesh.geometry.attributes;
      corners.forEach(({ part }, index) => colours[part].toArray(color.array, 3 * index));
      color.needsUpdate = true;
    }
  }

  show(layer: string, visible: boolean): void {
    for (const batch of this.batches) if (batch.layer === layer) batch.mesh.visible = visible;
  }

  displacementOf(shape: Shape): Displacement {
    const { parts, shapes = [] } = this.scene;
    const terms =
      "moves" in shape
        ? [{ factor: 1, own: shape }]
        : shape.factors.map((factor, index) => ({ factor, own: shapes[index] }));
    let greatest = 0;
    const moves = this.batches.map(({ corners, mesh }) => {
      const total = new Float32Array(mesh.geometry.attributes.position.array.length);
      const lastStation = new Map(corners.map(({ part }) => [part, 0]));
      for (const { part, station } of corners) lastStation.set(part, Math.max(station, lastStation.get(part)!));
      corners.forEach(({ part, station }, index) => {
        for (const { factor, own } of terms) {
          const list = "moves" in own && own.moves[part];
          if (!list) continue;
          // One shape may give a prism fewer stations than another.
          const place = parts[part].kind === "prism" ? (station * (list.length - 1)) / lastStation.get(part)! : station;
          const [before, after, share] = [list[Math.floor(place)], list[Math.ceil(place)], place % 1];
          for (const axis of [0, 1, 2])
            total[3 * index + axis] += factor * (before[axis] + share * (after[axis] - before[axis]));
        }
        greatest = Math.max(greatest, Math.hypot(...total.subarray(3 * index, 3 * index + 3)));
      });
      return total;
    });
    return { moves, greatest };
  }

  displace(displacement: Displacement | undefined, times: number): void {
    this.batches.forEach(({ mesh: { geometry }, corners }, batch) => {
      const { position } = geometry.attributes;
      corners.forEach(({ at }, index) => at.toArray(position.array, 3 * index));
      displacement?.moves[batch].forEach((move, index) => (position.array[index] += times * move));
      position.needsUpdate = true;
      geometry.boundingSphere = null;
    });
  }

  /** The nearest part along a ray. What is seen through counts only if nothing else is there. */
  partAlong(ray: Raycaster): Part | undefined {
    for (const ghost of [false, true]) {
      const shown = this.batches.filter((batch) => batch.ghost === ghost && batch.mesh.visible);
      const [hit] = ray.intersectObjects(shown.map(({ mesh }) => mesh));
      if (hit) return this.scene.parts[shown.find(({ mesh }) => mesh === hit.object)!.corners[hit.face!.a].part];
    }
    return undefined;
  }
}

function meshOf(corners: number, ghost: boolean, rank: number): Mesh {
  const geometry = new BufferGeometry();
  for (const name of ["position", "color"])
    geometry.setAttribute(name, new BufferAttribute(new Float32Array(3 * corners), 3));
  const seenThrough = ghost ? { transparent: true, opacity: 0.16, depthWrite: false } : {};
  // Where the faces of two layers lie in one plane, as a wall's top does in its slab's, the earlier always shows.
  const behind = { polygonOffset: true, polygonOffsetFactor: rank / 16, polygonOffsetUnits: 4 * rank };
  // Flat shading needs no normals, so a displaced mesh is lit rightly.
  return new Mesh(
    geometry,
    new MeshLambertMaterial({ vertexColors: true, flatShading: true, side: DoubleSide, ...behind, ...seenThrough }),
  );
}
