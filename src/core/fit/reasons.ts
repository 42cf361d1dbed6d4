import { gradeOf } from '../analysis/misfit.ts';
import { adviceOnModes } from '../analysis/tension.ts';
import { showsLoss } from '../analysis/test-warnings.ts';
import type { Test } from '../data/test.ts';
import { SOLVERS, SOLVER_IDS } from '../export/cards/solvers.ts';
import { compose } from '../models/material.ts';
import type { Kind } from '../models/types.ts';
import { isTimed } from '../simulate/history.ts';
import { count, formatPercent, list } from '../text.ts';
import type { Candidate } from './candidate.ts';
import { OUT_OF_ORDER, UNSTABLE, doubtsOf } from './doubts.ts';
import type { FitSettings } from './settings.ts';
import { objectionOf } from './target.ts';

const LAWS: readonly Kind[] = ['softening', 'viscous', 'friction'];

/** Why the first candidate won, in sentences. One that is `refitted` afterwards leaves its doubts to the notes of that fit. */
export function reasons(
  candidates: readonly Candidate[],
  tests: readonly Test[],
  { solver }: FitSettings,
  { refitted = false } = {},
): string {
  const [best, ...others] = candidates;
  const stability = best.stable ? 'is stable over the tested range' : 'is unstable within the tested range';
  const order = best.orderFault?.gross ? 'breaks' : best.orderFault ? 'nearly keeps' : 'keeps';
  const closer = others
    .filter(({ error }) => error < 0.9 * best.error)
    .sort((a, b) => a.error - b.error)
    .at(0);
  const untold = doubtsOf(best).filter((doubt) => doubt !== UNSTABLE && doubt !== OUT_OF_ORDER);
  const poor = gradeOf(best.error) === 'bad';
  const advice = adviceOnModes(tests);
  return [
    `${best.name} is the best of ${count(others.length + 1, 'candidate')}${solver ? ` for ${SOLVERS[solver].name}` : ''}${poor ? ', but fits poorly' : ''}: its error is ${formatPercent(best.error)} with ${count(best.constants, 'constant')}, it ${stability}, and it ${order} the order of the modes.`,
    !refitted && untold.length > 0 && `However, ${list(untold)}.`,
    poor && 'See where it leaves the curves, and check that the tests agree with each other.',
    closer && `${closer.name} fits closer (${formatPercent(closer.error)}), but ${objection(closer, best)}.`,
    ...LAWS.map((kind) => bestLaws(candidates, kind)),
    bestWithCard(candidates),
    !tests.every(isTimed) &&
      tests.some(showsLoss) &&
      'Not every test has its time, so no viscous part was tried. If the rubber may depend on rate, give the tests their rate.',
    advice &&
      `With a single mode tested, energies in I₁ alone come first, as they extrapolate safely. ${advice}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Why a closer fit lost. A doubt that the winner shares is no reason. */
function objection(closer: Candidate, best: Candidate): string {
  const shared = doubtsOf(best);
  return (
    doubtsOf(closer).find((doubt) => !shared.includes(doubt)) ??
    (closer.constants > best.constants
      ? `not by enough for ${count(closer.constants, 'constant')}`
      : 'not in the error that is minimised')
  );
}

/** If the winner has a part of this kind: the leading laws, each by its closest stable material. */
function bestLaws(candidates: readonly Candidate[], kind: Kind): string | undefined {
  const lawOf = ({ models }: Candidate): string =>
    compose(models)
      .filter((model) => model.kind === kind)
      .map(({ name }) => name.split(',')[0])
      .join(' with ');
  if (!lawOf(candidates[0])) return undefined;
  const closest = candidates.filter(({ stable }) => stable).sort((a, b) => a.error - b.error);
  const names = closest.map(lawOf);
  const [first, ...next] = names
    .flatMap((name, i) =>
      name && names.indexOf(name) === i ? `${name} (${formatPercent(closest[i].error)})` : [],
    )
    .slice(0, 3);
  return next.length > 0 ? `Of the ${kind} laws, ${first} fits best, ahead of ${list(next)}.` : undefined;
}

/** Where the parts of the winner rule out every solver, the best material that one has. */
function bestWithCard(candidates: readonly Candidate[]): string | undefined {
  const hasCard = (models: readonly string[]): boolean =>
    SOLVER_IDS.some((solver) => !objectionOf(solver, models));
  const [{ models }] = candidates;
  if (models.length === 1 || hasCard(models) || !hasCard(models.slice(0, 1))) return undefined;
  const other = candidates.find((candidate) => hasCard(candidate.models));
  return `No solver has a card for it${other ? `; of these, the best that has one is ${other.name} (${formatPercent(other.error)})` : ''}. Set a target solver to search among its materials alone.`;
}
