/** Combinations of actions to EN 1990, Annex A1. */
import type { Combination, CombinationKind, LoadCase } from "../../analysis/frame.js";
import type { CaseFactors } from "../../rules/actions.js";
import { compatibleSets } from "../common/exclusive.js";
import { isPermanent, PAIR } from "./action-factors.js";
import type { Parameters } from "./parameters.js";

/** Past this many combinations of a kind, the envelope leaves favourable actions out, in place of the list. */
const LONGEST_LIST = 32;

type Factor = (gamma: number, psi: readonly number[]) => number;

interface Expression {
  readonly clause: string;
  /** The factors on permanent actions: unfavourable, then favourable. */
  readonly permanent: readonly Factor[];
  readonly leading: Factor;
  readonly accompanying: Factor;
  /** The one accidental action that acts. */
  readonly accident?: LoadCase;
}

const PREFIXES = { uls: "ULS", characteristic: "CHAR", frequent: "FREQ", quasi_permanent: "QP", fire: "FIRE" };

const whole: Factor = () => 1;
const [rare, frequent, lasting] = [0, 1, 2].map(
  (index): Factor =>
    (_, psi) =>
      psi[index],
);
const design: Factor = (gamma) => gamma;
const combined: Factor = (gamma, psi) => gamma * psi[0];

function expressionsFor(kind: CombinationKind, choice: string | undefined, parameters: Parameters): Expression[] {
  const expression = (clause: string, leading: Factor, accompanying: Factor, permanent = [whole]): Expression => ({
    clause,
    permanent,
    leading,
    accompanying,
  });
  const favourable: Factor = () => parameters.gamma_G_inf;
  const ultimate =
    choice === PAIR
      ? [
          expression("(6.10a)", combined, combined, [design, favourable]),
          expression("(6.10b)", design, combined, [(gamma) => parameters.xi * gamma, favourable]),
        ]
      : [expression("(6.10)", design, combined, [design, favourable])];
  return {
    uls: ultimate,
    characteristic: [expression("(6.14b)", whole, rare)],
    frequent: [expression("(6.15b)", frequent, lasting)],
    quasi_permanent: [expression("(6.16b)", lasting, lasting)],
    fire: [expression("(6.11b)", frequent, lasting)],
  }[kind];
}

type Row = Pick<Combination, "factors" | "optional"> & { readonly clause: string };

/** Every way of keeping or leaving out a row's optional cases, the fullest first. */
const spelledOut = ({ factors, optional = [], clause }: Row): Row[] =>
  optional
    .reduce((lists, index) => lists.flatMap((list) => [list, list.with(index, 0)]), [factors])
    .map((list) => ({ factors: list, clause }));

const distinct = (rows: readonly Row[]): Row[] => {
  const found = new Map<string, Row>();
  for (const row of rows) {
    const key = [row.factors, row.optional].join(";");
    if (!found.has(key) && row.factors.some((factor) => factor !== 0)) found.set(key, row);
  }
  return [...found.values()];
};

/**
 * Each variable action leads in turn, or none acts. Any other may be favourable, and so may a settlement, so those are
 * optional. Permanent actions are all unfavourable or all favourable, and so, on their own, are the earth pressures.
 * Each accidental action has ultimate combinations of its own.
 */
export function combinations(
  kind: CombinationKind,
  loadCases: readonly LoadCase[],
  choice: string | undefined,
  parameters: Parameters,
  factorsOf: (action: LoadCase) => CaseFactors,
): Combination[] {
  const rowOf = (
    expression: Expression,
    [weight, earth]: Factor[],
    acting: LoadCase[],
    leader: LoadCase | undefined,
  ): Row => {
    const isLeading = (own: LoadCase): boolean =>
      own === leader || (own.action !== undefined && own.action === leader?.action);
    const factorOn = (action: LoadCase): Factor => {
      if (action.type === "permanent") return action.earth ? earth : weight;
      if (action.type === "accidental") return action === expression.accident ? design : () => 0;
      if (action.type === "settlement") return expression.permanent[0];
      return !leader ? () => 0 : isLeading(action) ? expression.leading : expression.accompanying;
    };
    const factors = loadCases.map((action) => {
      const { gamma, psi = [] } = factorsOf(action);
      return acting.includes(action) ? Number(factorOn(action)(gamma, psi).toFixed(6)) : 0;
    });
    // A leader at its accompanying value is no different from the rest.
    const leads = expression.leading !== expression.accompanying;
    const optional = loadCases.flatMap((action, index) =>
      factors[index] !== 0 &&
      action.type !== "permanent" &&
      action !== expression.accident &&
      !(leads && isLeading(action))
        ? index
        : [],
    );
    return { factors, ...(optional.length > 0 && { optional }), clause: `EN 1990, ${expression.clause}` };
  };
  const sets = compatibleSets(loadCases);
  const leaders = [...loadCases.filter((action) => !isPermanent(action) && action.type !== "accidental"), undefined];
  const accidental = (kind === "uls" ? loadCases : [])
    .filter(({ type }) => type === "accidental")
    .map((accident): Expression => ({ ...expressionsFor("fire", choice, parameters)[0], accident }));
  const earthy = loadCases.some(({ earth }) => earth);
  const pairsOf = ({ permanent }: Expression): Factor[][] =>
    permanent.flatMap((weight) => (earthy ? permanent : [weight]).map((earth) => [weight, earth]));
  const rows = distinct(
    [...expressionsFor(kind, choice, parameters), ...accidental].flatMap((expression) =>
      pairsOf(expression).flatMap((permanent) =>
        leaders.flatMap((leader) =>
          sets
            .filter((acting) => [leader, expression.accident].every((one) => !one || acting.includes(one)))
            .map((acting) => rowOf(expression, permanent, acting, leader)),
        ),
      ),
    ),
  );
  const listable = rows.every(({ optional = [] }) => 2 ** optional.length <= LONGEST_LIST);
  const listed = listable ? distinct(rows.flatMap(spelledOut)) : undefined;
  return (listed && listed.length <= LONGEST_LIST ? listed : rows).map((row, index) => ({
    name: `${PREFIXES[kind]}${index + 1}`,
    kind,
    ...row,
  }));
}
