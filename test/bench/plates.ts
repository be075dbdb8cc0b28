/** A floor against SuperLU, and a building against OpenSees. These rows count processor time, on all threads. */
import assert from "node:assert/strict";
import path from "node:path";
import { nodesAlong } from "../../src/analysis/plan/seams.js";
import { analyseSlab, meshSizeOf, meshSlab } from "../../src/analysis/plates/lone-slab.js";
import { nodalLoads } from "../../src/analysis/plates/nodal-loads.js";
import { Plate } from "../../src/analysis/plates/plate.js";
import { rigidityOf } from "../../src/analysis/plates/triangle.js";
import { loadProject } from "../../src/pipeline/files.js";
import { write } from "./commands.js";
import { check, compared, processorTime, sideBySide } from "./processor-time.js";

const [BAYS_X, BAYS_Y, BAY, STOREY] = [5, 4, 7, 3.2];
const count = (length) => [...Array(length).keys()];
const crossings = count(BAYS_Y + 1).flatMap((j) => count(BAYS_X + 1).map((i) => [i, j]));

const HEAD = "format: 1\nproject: {title: Benchmark}\ndefaults: {design: false, concrete: {fck: 30, E: 33 GPa}}\n";

const SUPERLU = `
import json, sys, time
import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import splu
given = json.load(sys.stdin)
matrix = coo_matrix((given["values"], (given["rows"], given["columns"]))).tocsc()
loads = np.array(given["loads"])
times = []
for options in [{}, dict(permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options=dict(SymmetricMode=True))] * 3:
    start = time.process_time()
    moved = splu(matrix, **options).solve(loads)
    times.append(1000 * (time.process_time() - start))
json.dump({"ms": min(times), "lowest": moved[given["upward"]].min()}, sys.stdout)
`;

/** The slab's matrix as a list of entries, without the freedoms that are held. */
function systemOf(slab) {
  const mesh = meshSlab(slab, meshSizeOf(slab));
  const plate = new Plate(mesh, rigidityOf(slab.E, slab.depth, slab.poisson));
  const held = new Set(slab.pointSupports.map(({ at }) => 3 * nodesAlong(mesh, [at, at])[0]));
  const free = count(3 * mesh.x.length).filter((freedom) => !held.has(freedom));
  const rowOf = new Map(free.map((freedom, row) => [freedom, row]));
  const [rows, columns, values] = [[], [], []];
  for (let element = 0; element < plate.count; element++) {
    const [stiffness, own] = [
      plate.stiffness(element),
      [...plate.freedoms(element)].map((freedom) => rowOf.get(freedom)),
    ];
    stiffness.forEach((value, at) => {
      const [row, column] = [own[Math.floor(at / 9)], own[at % 9]];
      if (row === undefined || column === undefined) return;
      rows.push(row);
      columns.push(column);
      values.push(value);
    });
  }
  const forces = nodalLoads(mesh, slab.loadCases[0].loads);
  const upward = free.flatMap((freedom, row) => (freedom % 3 === 0 ? row : []));
  return { rows, columns, values, upward, loads: free.map((freedom) => forces[freedom]) };
}

export function floor(folder) {
  const [x, y] = [BAYS_X * BAY, BAYS_Y * BAY];
  const file = write(
    folder,
    "floor.yaml",
    `${HEAD}slabs:
  S1:
    depth: 260
    outline: [[0, 0], [${x}, 0], [${x}, ${y}], [0, ${y}]]
    supports: {${crossings.map(([i, j]) => `P${i}${j}: {at: [${i * BAY}, ${j * BAY}]}`).join(", ")}}
    load_cases: {G: {type: permanent, loads: [{area: 8}]}}
`,
  );
  const [{ slab }] = loadProject(file).slabs;
  const runs = count(8).map(() => {
    const start = process.cpuUsage();
    const { uz } = analyseSlab(slab).caseResponse(0);
    const { user, system } = process.cpuUsage(start);
    return { ms: (user + system) / 1000, lowest: uz.reduce((least, own) => Math.min(least, own)) };
  });
  const system = systemOf(slab);
  const theirs = JSON.parse(
    processorTime([process.env.PYTHON ?? "/usr/bin/python3", "-c", SUPERLU], JSON.stringify(system)).stdout,
  );
  assert.ok(Math.abs(runs[0].lowest / theirs.lowest - 1) < 1e-7);
  const work = `A floor of 5 × 4 bays, ${system.loads.length} unknowns: meshed, assembled and solved`;
  return [
    {
      work,
      against: "SuperLU, factorising and solving",
      ours: Math.min(...runs.map(({ ms }) => ms)),
      theirs: theirs.ms,
      reach: 2,
    },
    {
      work: "Peak memory of `check --json` on that floor",
      against: "300 MB",
      ours: processorTime(check(file, "--json")).megabytes,
      theirs: 300,
      unit: "MB",
      reach: 1,
    },
  ];
}

export const buildingFile = (folder, storeys, head = HEAD) =>
  write(
    folder,
    `storeys-${storeys}.yaml`,
    `${head}building:
  grid: {x: [${Array(BAYS_X).fill(BAY)}], y: [${Array(BAYS_Y).fill(BAY)}]}
  storeys: [${Array(storeys).fill(STOREY)}]
  slab: {depth: 260, overhang: 0}
  columns: {shape: rectangle, b: 500, h: 500}
  floor: {permanent: 1.5, imposed: 3, category: B}
  roof: {permanent: 1.5, imposed: 0}
  load_cases: {H: {type: wind}}
  loads: [{case: H, Fx: 90, at: [17.5, 14]}]
`,
  );

/** The same building in kilonewtons and metres, with 0.7 m shells and no rigid heads. It is factorised once. */
const openSeesModel = (storeys) => `
model basic -ndm 3 -ndf 6
set nx ${10 * BAYS_X}; set ny ${10 * BAYS_Y}; set a ${BAY / 10}; set e 0
proc at {k i j} { expr {10000 * $k + 100 * $j + $i + 1} }
section ElasticMembranePlateSection 1 33e6 0.2 0.26 0
geomTransf Linear 1 -1 0 0
for {set k 0} {$k <= ${storeys}} {incr k} {
  set floor {}
  for {set j 0} {$j <= $ny} {incr j} { for {set i 0} {$i <= $nx} {incr i} {
    set column [expr {$i % 10 == 0 && $j % 10 == 0}]
    if {$k == 0 && !$column} continue
    node [at $k $i $j] [expr {$i * $a}] [expr {$j * $a}] [expr {$k * ${STOREY}}]
    lappend floor [at $k $i $j]
    if {$k == 0} { fix [at 0 $i $j] 1 1 1 1 1 1; continue }
    if {$column} { element elasticBeamColumn [incr e] [at [expr {$k - 1}] $i $j] [at $k $i $j] 0.25 33e6 13.75e6 0.0088 0.0052083 0.0052083 1 }
    if {$i > 0 && $j > 0} {
      set n [at $k $i $j]
      element ShellMITC4 [incr e] [expr {$n - 101}] [expr {$n - 100}] $n [expr {$n - 1}] 1
    }
  } }
  if {$k == 0} continue
  node [at $k 99 98] 17.5 14 [expr {$k * ${STOREY}}]
  fix [at $k 99 98] 0 0 1 1 1 0
  rigidDiaphragm 3 [at $k 99 98] {*}$floor
}
proc spread {q top own} {
  global nx ny a
  for {set k 1} {$k <= $top} {incr k} { for {set j 0} {$j <= $ny} {incr j} { for {set i 0} {$i <= $nx} {incr i} {
    set P [expr {$q * $a * $a * ($i % $nx ? 1 : 0.5) * ($j % $ny ? 1 : 0.5) + ($i % 10 == 0 && $j % 10 == 0 ? $own : 0)}]
    load [at $k $i $j] 0 0 [expr {-$P}] 0 0 0
  } } }
}
pattern Plain 1 {Rectangular 0.5 1.5} { spread 8 ${storeys} 20 }
pattern Plain 2 {Rectangular 1.5 2.5} { spread 3 ${storeys - 1} 0 }
pattern Plain 3 {Rectangular 2.5 3.5} { for {set k 1} {$k <= ${storeys}} {incr k} { load [at $k 99 98] 90 0 0 0 0 0 } }
constraints Transformation
numberer Plain
system UmfPack
algorithm Linear -factorOnce
integrator LoadControl 1
analysis Static
foreach name {G Q H} { analyze 1; reactions; puts "found $name [nodeReaction [at 0 20 20] 3]" }
`;

export function building(folder) {
  const [six, tall] = [6, 24].map((storeys) => buildingFile(folder, storeys));
  const designed = buildingFile(
    path.join(folder, "designed"),
    6,
    HEAD.replace("design: false", "steel: B500B, cover: 30"),
  );
  const [own, higher, whole] = sideBySide([check(six), check(tall), check(designed)]);
  const withResults = processorTime(check(six, "--json"));
  const script = write(folder, "building.tcl", openSeesModel(6));
  const theirs = processorTime([process.env.OPENSEES ?? "OpenSees", script]);
  const { analysis } = JSON.parse(withResults.stdout);
  for (const name of ["G", "Q"]) {
    const reaction = Number(new RegExp(`found ${name} +(\\S+)`).exec(theirs.stderr + theirs.stdout)[1]);
    assert.ok(Math.abs(analysis[name].reactions.C3.Fz / reaction - 1) < 0.02, `${name}: ${reaction}`);
  }
  const against = "OpenSees, with a 0.7 m mesh";
  return [
    {
      work: "`check` on six storeys of that floor, under 3 cases",
      against,
      ...compared(own, theirs),
      reach: 0.25,
    },
    {
      work: "Peak memory of `check --json` on it",
      against: "400 MB",
      ours: withResults.megabytes,
      theirs: 400,
      unit: "MB",
      reach: 1,
    },
    { work: "`check` on 24 storeys", against: "The same on six", ...compared(higher, own), reach: 2.5 },
    {
      work: "`check` on the six, with every member designed",
      against: "The same with no design",
      ...compared(whole, own),
      reach: 5,
    },
  ];
}
