/** What an editor and the manual say of each key. For a key that means two things, the longest path that fits wins. */

const PROJECT = {
  $schema: "Where an editor finds this schema.",
  format: "The version of the file's format: 1.",
  project: "What the cover and the title block say.",
  title: "The project's title.",
  number: "The job number.",
  client: "Whom the work is for.",
  by: "Who made the calculation.",
  checked: "Who checked it.",
  description: "Free text, in Markdown.",
  notes: "Notes for the report, in Markdown.",
  revisions: "The issues of the report, oldest first.",
  rev: "The revision's letter or number.",
  date: "A date, such as 2026-03-02.",
  note: "What changed.",
  code: "The design code (EN 1992-1-1).",
  annex: "The national annex (recommended).",
  parameters: "Overrides of nationally determined parameters.",
  units: "The units of bare numbers and of the results (SI).",
  defaults: "Settings for every member and check that does not give its own.",
  sections: "Cross-sections, by name.",
  frame: "A frame that is analysed, and whose members are then designed.",
  tables: "Tables of member forces from another program, by name.",
  checks: "Members that are designed from given forces, by name.",
  report: "How the report looks, and what it holds.",
  firm: "The firm's name, for the cover and the title block.",
  logo: "A picture beside the project.",
  css: "A stylesheet beside the project, applied last.",
  paper: "The size of the PDF's sheets (A4; Letter with US units).",
  chapters: "Which of the optional chapters are printed (all). Members stay on the site in any case.",
  "report.carbon": "Factors of embodied carbon, in place of those of the Inventory of Carbon and Energy.",
  "carbon.concrete": "In kg CO₂e per m³, whatever the project's units.",
  "carbon.steel": "In kg CO₂e per kg.",
  "carbon.formwork": "In kg CO₂e per m², whatever the project's units.",
  "carbon.source": "Where these factors come from, for the report.",
  "report.members": "The members or groups whose working is printed (by detail).",
  detail:
    "The PDF works one member a kind (typical, the default), one a group (governing), every-member, or only failures (checks).",
};

const SETTINGS = {
  concrete: "A class such as C30/37 or C25, a strength such as 4000 psi, or its own values.",
  fck: "Characteristic or specified strength (MPa, psi).",
  fcd: "Design strength, in place of the code's (MPa, psi).",
  E: "Modulus of elasticity (MPa, psi); the code's if left out.",
  G: "Shear modulus (MPa, psi); E/2.4 if left out.",
  density: "Unit weight (25 kN/m³, 150 pcf).",
  steel: "A grade such as B500B or Grade 60, or its own values.",
  fyk: "Characteristic or specified yield strength (MPa, psi).",
  fyd: "Design yield strength, in place of the code's (MPa, psi).",
  cover: "To the outside of the links (mm, in), as one value or by face. Left out, it follows from the exposure.",
  "cover.top": "At the top face.",
  "cover.bottom": "At the bottom face.",
  "cover.sides": "At the side faces.",
  "cover.y": "At a column's two faces across y.",
  "cover.z": "At a column's two faces across z.",
  exposure: "One exposure class or a list of them (XC1).",
  working_life: "In years (50).",
  axis_distance:
    "From the face to the main bars' centres (mm, in; from the cover). In a beam it sets their depth only.",
  aggregate_size: "The largest aggregate, for the clear distance between bars (mm, in; 20 mm).",
  bar_diameters: "The sizes of main bars that the design may choose from.",
  link_diameters: "The sizes of links that the design may choose from.",
  links: 'Given links, away from the ends: 8@150, "#3@6", none, or a beam\'s list of runs.',
  "links.links": "The links of one run.",
  "links.bars": "Another name for a run's links.",
  diameter: 'A bar\'s size: 16, or "#5".',
  spacing: "From centre to centre (mm, in).",
  legs: "The legs of each set of links (2).",
  stress_block: "The concrete's stress law (EN: parabola-rectangle; ACI and TS: rectangular).",
  steel_branch: "The steel's stress law beyond yield (horizontal).",
  deduct_bars: "Whether the concrete that bars displace is subtracted (true under ACI only).",
  cot_theta: "Fixes the angle of the shear struts, within the annex's limit (the flattest allowed).",
  creep: "The final creep coefficient, or the conditions that give it.",
  humidity: "Relative humidity, in per cent (50).",
  age: "Age at loading, in days (28).",
  cement: "Class of cement (N).",
  shrinkage: "The final shrinkage strain (the code's).",
  development: "ACI: general, the default, counts c_b and K_tr in development lengths; simplified takes the table.",
  design: "false analyses a member without designing it.",
  group: "Members that name the same group share one design.",
  stock_length: "The longest bar that can be had (12 m, 40 ft).",
  top: "A beam's given top bars, as 4x20 or a list of runs. They also serve each support that has none of its own.",
  "top.bars": "The bars of one run.",
  "bottom.bars": "The bars of one run.",
  bottom: "A beam's given bottom bars, in the same forms as top.",
  side: "A beam's given bars on each side face, between the corners: 2x12. They never count in bending.",
  top_start:
    "A frame's beam: given top bars over its first support. They serve the next span too, unless it needs or gives more.",
  top_end: "A frame's beam: given top bars over its last support, likewise.",
  links_start: "A frame's beam: given links next to its first support.",
  links_end: "A frame's beam: given links next to its last support.",
  support_width:
    "The length of a beam's support that is no member of the frame (300 mm, 12 in; at a fixed end, at least the depth).",
  determinate: "ACI: whether a tee is statically determinate, which raises its minimum steel in negative moment.",
  max_depth_ratio: "The limit of x/d, for designed and given bars alike (EN: 0.45, or 0.35 above C50/60).",
  bars: "A column's given bars: by the keys below, as 8x20 in a circle, or as an area (of each face, for two-faces).",
  along_b: "Bars along each b face, with the corners.",
  along_h: "Bars along each h face, with the corners.",
  second_layer: "Bars in a second layer behind each b face.",
  column_layers: "The most layers that the design may put on each face of two-faces (2).",
  secondary_bars: "Bars that divide a column's wide gaps, of the main size unless stated; or none (DE: at 300 mm).",
  counted: "Whether these bars count in the resistance (false).",
  layout: "Where a column's bars lie (perimeter). two-faces is along the b faces, and h-faces along the other two.",
  buckling: "How a column buckles about each axis. A column under checks must state both.",
  y: "Bending about y, across the depth h: none, {braced, beta} or {braced, restraint}.",
  z: "Bending about z, across the width b: none, {braced, beta} or {braced, restraint}.",
  braced: "Whether something else holds the storey against sway (false).",
  beta: "The effective length over the length. In a frame, analysis takes it from the critical load factor.",
  restraint:
    "At the start and the end: the code's relative flexibility (k, ψ or α), fixed, pinned, or the members that meet there.",
  second_order: "EN: the method for slender columns (nominal-curvature).",
  curvature_factor: "EN: c of 5.8.8.2 (10).",
  moment_factor: "EN: c0 of 5.8.7.3 (8).",
  creep_ratio:
    "The lasting share of a column's load: M0Eqp/M0Ed, β_dns or R_m (from the quasi-permanent forces, or 1).",
  biaxial: "How bending about both axes is checked: exact, the default, by strain compatibility; exponent by (5.39).",
  effective_stiffness: "ACI and TS: the stiffness of a slender column (gross).",
  ties: "The kind of a column's ties (tied). A spiral is for a circle under ACI.",
  fire: "EN: the fire that the member has to resist: a rating such as R60, a block of keys, or none.",
  rating: "Minutes of the standard fire, 30 to 240.",
  faces: "The heated faces (all, but for a beam's top). top is +z, and left is −y. A circle is heated all round.",
  aggregate: "The kind of aggregate (siliceous).",
  thermal_strains: "Whether each bar's expansion against the concrete is counted (false).",
  "fire.steel": "How the bars were made (hot-rolled).",
  "fire.eta": "Takes this share of the ultimate forces as the forces in fire.",
  "fire.beta": "A braced column's effective length in fire, over its length (as when cold).",
};

const FRAME = {
  section: "The name of a section, or its shape and sizes.",
  shape: "A rectangle, a tee or an edge beam (ell) with its flange on top, or a circle.",
  b: "Width along local y, of the web in a tee (mm, in).",
  h: "Overall depth, along local z (mm, in).",
  bf: "The flange's whole width (mm, in).",
  hf: "The flange's depth (mm, in).",
  d: "Diameter (mm, in).",
  nodes: "By name: [x, z] in a plane, [x, y, z] in space (m, ft). Z is up.",
  supports: "By node: fixed, pinned, roller (which holds Z), or each freedom.",
  members: "The members, by name.",
  from: "The node at the member's start.",
  to: "The node at the member's end.",
  roll: "Turns the section about the member's axis, in degrees.",
  hinges: "The ends at which My and Mz are freed.",
  stiffness: "A factor on EI in the analysis.",
  role: "How the member is designed; by its slope if left out.",
  load_cases: "The load cases, by name.",
  "load_cases.type":
    "The kind of action. `dead`, `live` and `roof-live` are permanent, imposed, and imposed of category H.",
  "load_cases.loads": "Its loads on members and nodes.",
  "load_cases.loads.member": "The member that is loaded, or a list of them.",
  category: "The category of an imposed load.",
  self_weight: "Whether the members' own weight is in this case.",
  pattern: "Each loaded span is on or off, whichever is worse. True for an imposed case unless it is turned off.",
  exclusive: "Cases that share this name never act together.",
  gamma: "The partial factor, in place of the code's.",
  psi: "The combination factors [ψ0, ψ1, ψ2], in place of the code's.",
  udl: "A line load: w, or [w1, w2] from start to end (kN/m, kip/ft).",
  point: "A point load (kN, kip).",
  moment: "A moment about local y (kNm, kip·ft).",
  temperature: "A uniform change of temperature, in kelvin, with α = 10⁻⁵/K.",
  at: "The load's distance from the member's start (m, ft).",
  start: "Where the load begins, from the member's start (m, ft).",
  end: "Where the load ends, from the member's start (m, ft).",
  direction: "The direction of the load (down).",
  projected: "Whether the line load is per projected length.",
  node: "A node, or a list of them.",
  combinations: "Written combinations by kind, each a factor for each load case. A kind left out is generated.",
  uls: "Ultimate combinations.",
  characteristic: "Characteristic combinations.",
  frequent: "Frequent combinations.",
  quasi_permanent: "Quasi-permanent combinations.",
  "combinations.fire": "Combinations for the fire situation.",
  analysis: "First-order or second-order analysis (linear).",
  expression: "EN 1990: ultimate combinations by 6.10 (the default), or by 6.10ab, the pair (6.10a) and (6.10b).",
  imperfection: "Whether the sway imperfection is applied as forces (EN: true where a designed column can sway).",
  grid: "An inner frame of a regular building, in place of nodes, supports, members and loads.",
  bays: "The widths of the bays (m, ft).",
  storeys: "The heights of the storeys, from the ground up (m, ft).",
  "grid.spacing": "The distance between frames, and so the width of slab that a beam carries (m, ft).",
  slab: "The slab's depth (mm, in), or auto. It is load and the beams' flange, and is not itself designed.",
  beams: "The beams' section, whose depth includes the slab, or auto.",
  "grid.columns": "The columns' section, or auto.",
  "grid.members": "Sections and settings of single members, by name.",
  "grid.braced": "Whether each floor is held sideways, by bracing that is not checked (false).",
  floor: "Area loads on each floor.",
  roof: "Area loads on the roof, of category H unless given.",
  permanent: "Besides the slab's own weight (kN/m², psf).",
  imposed: "The imposed load (kN/m², psf).",
  wind: "Wind pressure and suction together, put on the windward columns in both directions (kN/m², psf).",
  snow: "Snow on the roof (kN/m², psf). It never acts with the imposed load of a category H roof.",
};

const CHECKS = {
  type: "The kind of member.",
  loads: "Ultimate loads by name, the name of a table, or {table, …}.",
  fire_loads: "Loads in the fire situation, in any form of loads. Left out, a share of the ultimate ones.",
  compression: "Axial compression (kN, kip).",
  tension: "Axial tension (kN, kip).",
  N: "Axial force, with the sign that axial_sign declares (kN, kip).",
  axial_sign: "Which sign of N is which.",
  My: "Moment across h, positive with −z in tension (kNm, kip·ft). A column's [start, end] of like sign is single curvature.",
  Mz: "Moment across b, positive with −y in tension (kNm, kip·ft), in the same forms as My.",
  My_sway: "ACI and TS: the part of My that comes with sway.",
  Mz_sway: "ACI and TS: the part of Mz that comes with sway.",
  Vy: "Shear along the width b (kN, kip).",
  Vz: "Shear along the depth h (kN, kip).",
  T: "Torsion (kNm, kip·ft).",
  length: "A column's length; its clear length under ACI and TS (m, ft).",
  "footing.wall.length": "The length of the wall, on plan (m, ft).",
  "footing.load_cases": "The unfactored forces on its top, by load case.",
  service: "A beam's service moments.",
  "service.characteristic": "The characteristic moment, positive in sagging (kNm, kip·ft).",
  "service.quasi_permanent": "The quasi-permanent moment, positive in sagging (kNm, kip·ft).",
  "service.tension": "Axial tension that acts with the service moments.",
  "tension.characteristic": "With the characteristic moment (kN, kip).",
  "tension.quasi_permanent": "With the quasi-permanent moment (kN, kip).",
  span: "The span, for the deflection (m, ft).",
  scheme: "How the span is supported and loaded (simple-udl).",
  "checks.quasi_permanent": "A column's quasi-permanent forces, for its creep ratio and its cracks.",
  storey: "ACI and TS: {compression, critical_load} or {compression, shear, drift, height} of the whole storey.",
  critical_load: "The sum of the storey's critical loads (kN, kip).",
  shear: "The storey's shear (kN, kip).",
  drift: "The storey's first-order drift under that shear (mm, in).",
  height: "The storey's height (m, ft).",
};

/** Under an entry of `tables`, and under a check's loads. */
const TABLES = {
  file: "A CSV or XLSX file beside the project, a list of them, or a pattern such as CO*.csv.",
  table: "A name under tables, or whatever file takes there.",
  format: "The program that exported the table. It declares the headings, axes and signs.",
  sheet: "The sheets to read; each visible one with forces if left out.",
  columns: "The heading of each column. A minus before it reverses the sign, and a list makes an envelope.",
  ignore: "Headings of columns that are not to be read.",
  units: "The units of columns that do not give their own.",
  decimal: "The decimal mark, where the numbers do not show it.",
  encoding: "The code page of a text file that is not Unicode, such as windows-1250.",
  member:
    "The table's member, or a list of them (the check's name). Story2/B1 is one member, and B1 that label on every storey.",
  combinations: "The table's loads to take (all).",
  stations: "A beam's station to take, or [from, to] (m, ft); all if left out.",
};

const DESCRIPTIONS: Readonly<Record<string, string>> = { ...PROJECT, ...SETTINGS, ...FRAME, ...CHECKS };

/** A force or a movement such as `Fx` or `rz`, where its axes are global. */
function describeComponent(path: string, key: string): string | undefined {
  const [, kind] = /^([urFM])[xyz]$/.exec(key) ?? [];
  if (!kind) return undefined;
  const way = `${kind === "u" || kind === "F" ? "along" : "about"} that global axis`;
  const units = { u: "mm, in", r: "rad", F: "kN, kip", M: "kNm, kip·ft" }[kind];
  if (path.endsWith(".supports")) return `Movement ${way}: fixed, free or a spring's stiffness.`;
  if (path.includes(".footing.")) return `On the footing's top, ${way} (${units}).`;
  if (!path.endsWith(".load_cases.loads")) return undefined;
  return `${kind === "u" || kind === "r" ? "A support's settlement" : "A node's load"} ${way} (${units}).`;
}

/** `path` holds the keys that this one stands under, and the type of a check. */
export function describeKey(path: readonly string[], key: string): string | undefined {
  const [parent, above] = [path.at(-1) ?? "", path.at(-2) ?? ""];
  const namesTable = (name: string): boolean => ["tables", "loads", "fire_loads"].includes(name);
  if (namesTable(parent) && above !== "load_cases" && Object.hasOwn(TABLES, key))
    return TABLES[key as keyof typeof TABLES];
  if (namesTable(above) && parent === "columns") return "The heading of that column.";
  if (parent === "units") return "The unit of that quantity.";
  const names = [...path, key];
  return (
    describeComponent(`.${path.join(".")}`, key) ??
    names.map((_, start) => DESCRIPTIONS[names.slice(start).join(".")]).find((text) => text !== undefined)
  );
}
