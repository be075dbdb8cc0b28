/** The building's stiffness: its floors and walls, each condensed, joined by its columns. */
import { kept } from "../../calc/memo.js";
import { propertiesOf } from "../../section/shape.js";
import { axesOf } from "../axes.js";
import type { FrameMember, FrameNode } from "../frame.js";
import { MeshError } from "../plan/mesher.js";
import { between, distance, type Point } from "../plan/polygon.js";
import { PlateError } from "../plates/stability.js";
import { factorised } from "../solver/dense.js";
import type { SparseMatrix } from "../solver/sparse.js";
import { listed, Substructure, Unknowns, type Piece } from "../solver/substructure.js";
import { Element } from "../stiffness/element.js";
import { BuildingError, levelsOf, type Building, type BuildingColumn, type Restiffen } from "./building.js";
import { Floor } from "./floors/floor.js";
import { floorMeshSize, floorPlanOf } from "./floors/floor-plan.js";
import { withFloor, withJoint } from "./rigid-floor.js";
import { Stations } from "./walls/stations.js";
import { StoreyWalls } from "./walls/storey-walls.js";
import { weightAt, type Weight } from "./weights.js";

export interface ModelOptions {
  /** Told of each step that may take long. */
  readonly progress?: ((step: string) => void) | undefined;
  /** A factor on the size of the slabs' elements. */
  readonly meshScale?: number;
}

/** The storey's parts, with the model's freedoms that they join. A node has six. */
export interface ModelStorey {
  readonly floor: Floor;
  /** The node at the centre of its level. */
  readonly centre: number;
  readonly jointFreedoms: readonly number[];
  readonly columns: readonly Element[];
  readonly walls: StoreyWalls | undefined;
  readonly wallFreedoms: readonly number[];
  /** The weight of each column, and of each length of wall between stations, with the nodes at its foot and its head. */
  readonly uprights: readonly { readonly weight: Weight; readonly nodes: readonly number[] }[];
}

const LATERAL = [0, 1, 5];
const VERTICAL = [2, 3, 4];
const freedomsAt = (node: number, own: readonly number[]): number[] => own.map((freedom) => 6 * node + freedom);

export function columnRigidities(
  { section, material }: BuildingColumn,
  factor: number,
): Pick<FrameMember, "EA" | "EIy" | "EIz" | "GJ" | "weight"> {
  const { A, Iy, Iz, J } = propertiesOf(section);
  const { E, G, density } = material;
  return { EA: E * A, EIy: factor * E * Iy, EIz: factor * E * Iz, GJ: G * J, weight: density * A };
}

function pieceOf({ member, axes }: Element, by: number): Piece {
  const element = new Element({ ...member, EIy: by * member.EIy, EIz: by * member.EIz }, axes);
  const stiffness = new Float64Array(144);
  for (let moved = 0; moved < 12; moved++)
    element.spread(element.unitForces(moved), stiffness, 12 * moved, 12 * moved + 6);
  return { freedoms: Array.from({ length: 12 }, (_, end) => element.freedom(end)), stiffness };
}

export class BuildingModel {
  readonly building: Building;
  readonly storeys: readonly ModelStorey[];
  readonly nodes: FrameNode[] = [];
  /** Condensed on to ux, uy and rz of each level. */
  readonly structure: Substructure;
  readonly lateral: SparseMatrix;
  private readonly unknowns = new Unknowns();

  constructor(building: Building, options: ModelOptions = {}) {
    this.building = building;
    const { storeys, centre } = building;
    const stations = new Stations(storeys);
    const floors = floorsOf(building, stations, options);
    const levels = levelsOf(building).map((z, level) => this.addLevel(z, floors[level - 1]));
    const known = new Map<string, StoreyWalls>();
    this.storeys = storeys.map((storey, index): ModelStorey => {
      const [below, above] = [levels[index], levels[index + 1]];
      const key = JSON.stringify([storey.height, storey.walls.map((wall) => ({ ...wall, name: "" }))]);
      if (storey.walls.length > 0 && !known.has(key)) known.set(key, new StoreyWalls(storey, stations, centre));
      const walls = known.get(key);
      const columns = storey.columns.map((column) => {
        const ends = { from: below.nodeAt(column.at), to: above.nodeAt(column.at), roll: 0 };
        const member = {
          ...ends,
          ...columnRigidities(column, storey.stiffness.columns),
          name: column.name,
          hinges: [false, false] as const,
        };
        return new Element(member, axesOf(this, ends));
      });
      const lengthsOfWall = (walls?.legs ?? []).flatMap(({ stations: own, weight }) =>
        own.slice(1).map((to, at) => {
          const length = distance(own[at], to);
          const nodes = [below, above].flatMap((level) => [level.nodeAt(own[at]), level.nodeAt(to)]);
          return { weight: weightAt(weight * length, between(own[at], to, 0.5), length ** 2 / 12), nodes };
        }),
      );
      return {
        floor: floors[index],
        centre: above.centre,
        jointFreedoms: floors[index].joints.flatMap((joint) => freedomsAt(above.nodeAt(joint), VERTICAL)),
        columns,
        walls,
        wallFreedoms: (walls ? [below, above] : []).flatMap((level) => [
          ...freedomsAt(level.centre, LATERAL),
          ...walls!.stations.flatMap((station) => freedomsAt(level.nodeAt(station), VERTICAL)),
        ]),
        uprights: [
          ...columns.map(({ member }, at) => ({
            weight: weightAt(member.weight * storey.height, storey.columns[at].at),
            nodes: [member.from, member.to],
          })),
          ...lengthsOfWall,
        ],
      };
    });
    options.progress?.("Joining the floors");
    this.structure = this.assemble((own) => own);
    const lateral = factorised(this.structure.condensed);
    if (!lateral)
      throw new BuildingError("nothing holds the building against wind. Add columns or walls.", { storey: 1 });
    this.lateral = lateral;
  }

  /** Level 0 has no floor, and holds all that stands on it. */
  private addLevel(z: number, floor: Floor | undefined): { centre: number; nodeAt(point: Point): number } {
    const { unknowns, nodes, building } = this;
    const lateral = floor && unknowns.addKept(3);
    const firsts = floor?.joints.map(([x, y]) => unknowns.addNode(3, x, y, z)) ?? [];
    const add = (at: Point, joint: number | undefined): number => {
      const own = floor && joint !== undefined ? withJoint(firsts[joint], floor.joints[joint], at) : [[], [], []];
      for (const terms of withFloor(lateral ?? 0, building.centre, at, own)) unknowns.tied(floor ? terms : []);
      return nodes.push({ name: String(nodes.length), at: [at[0], at[1], z] }) - 1;
    };
    const known = new Map<string, number>();
    return {
      centre: add(building.centre, undefined),
      nodeAt(point) {
        return kept(known, String(point), () => add(point, floor?.jointAt(point)));
      },
    };
  }

  private assemble(restiffen: Restiffen): Substructure {
    const { storeys, building } = this;
    const pieces = storeys.flatMap(({ floor, jointFreedoms, columns, walls, wallFreedoms }, index): Piece[] => {
      const own = building.storeys[index].stiffness;
      const stiffness = restiffen(own);
      return [
        { freedoms: jointFreedoms, stiffness: floor.condensed(stiffness) },
        ...columns.map((column) => pieceOf(column, stiffness.columns / own.columns)),
        ...(walls
          ? [{ freedoms: wallFreedoms, stiffness: walls.condensed.map((entry) => stiffness.walls * entry) }]
          : []),
      ];
    });
    const structure = new Substructure(this.unknowns, [listed(pieces)], { inOrder: true });
    if (structure.loose === undefined) return structure;
    const z = this.unknowns.places[3 * this.unknowns.nodeOf[structure.loose] + 2];
    const storey = levelsOf(building).indexOf(z);
    throw new BuildingError(`storey ${storey} is unstable: its floor is free to move. Add columns or walls.`, {
      storey,
    });
  }

  /** For ux, uy and rz of each level in turn, row by row, with any factors on stiffness. */
  lateralStiffness(restiffen: Restiffen): Float64Array {
    return this.assemble(restiffen).condensed;
  }
}

function floorsOf({ storeys }: Building, stations: Stations, { progress, meshScale = 1 }: ModelOptions): Floor[] {
  const known = new Map<string, Floor>();
  return storeys.map((storey, index) => {
    const plan = floorPlanOf(storey, storeys[index + 1], stations);
    const key = JSON.stringify([plan, storey.stiffness]);
    if (known.has(key)) return known.get(key)!;
    progress?.(`Meshing and condensing ${storey.slab.name}`);
    try {
      return known.set(key, new Floor(plan, meshScale * floorMeshSize(storey), storey.stiffness)).get(key)!;
    } catch (error) {
      if (!(error instanceof PlateError || error instanceof MeshError)) throw error;
      throw new BuildingError(`slab ${storey.slab.name} ${error.message}`, { storey: index + 1 });
    }
  });
}
