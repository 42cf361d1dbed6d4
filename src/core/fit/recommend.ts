import { modesCovered } from '../analysis/tension.ts';
import { type Test, isSweep, selectRows } from '../data/test.ts';
import { thin } from '../data/thinning.ts';
import { InputError } from '../errors.ts';
import { withPart, withoutPart } from '../models/combine.ts';
import { MODELS, findModel } from '../models/registry.ts';
import { reasons } from './reasons.ts';
import { type FitOutcome, search } from './search.ts';
import type { FitSettings } from './settings.ts';
import { type Symptoms, callsFor, symptomsOf } from './symptoms.ts';
import { type Task, subtask } from './task.ts';
import { type Materials, Tournament } from './tournament.ts';

/** The bases behind the quick recommendation: those that solvers commonly have. */
export const SHORTLIST = [
  'neo-hooke',
  'arruda-boyce',
  'gent',
  'yeoh',
  'mooney-rivlin',
  'extended-tube',
  'ogden-2',
  'ogden-3',
];

/** Parts that few solvers have, one of each sort of law. They are tried where the usual ones leave a clear error. */
const ALTERNATIVES = [
  'tauheed-sarangi',
  'nowak-power',
  'gornet-isotropic-damage',
  'laraba-abbes',
  'figueredo-cherouat-isochoric',
  'bergstrom-boyce',
  'lion-viscous',
  'austrell-friction-1',
  'lion-friction',
];
const ARM = 'pathan-maxwell';
const CLEAR_ERROR = 0.02;
/** Then this base is tried too, which follows a sharper upturn than Yeoh. */
export const SUPPLE = 'reduced-polynomial-4';

/** A series grows along these sizes for as long as the longest one wins. */
const SIZES = [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20];

/** With more, a law that solves an equation in each step would take minutes, and is left to a full comparison. */
const MOST_TESTS_FOR_SLOW_LAWS = 12;
const ROWS_TO_COMPARE_ON = 500;
const SCREENING = 0.1;

/** Screens the usual materials on abridged tests. The winner then gets the full search, as if it were asked for by name. */
export function* recommend(tests: readonly Test[], settings: FitSettings): Task<FitOutcome> {
  const { candidates, skipped } = yield* subtask(screen(tests, settings), 0, 0.75);
  if (candidates.length === 0) throw new InputError(skipped[0].reason);
  const [{ models, outcome }] = candidates;
  const from = models.length > 1 ? outcome.material : undefined;
  const final = yield* subtask(search({ ...settings, tests, models, from }), 0.75, 1);
  const { longSweeps, temperature } = symptomsOf(tests);
  const advice =
    longSweeps && temperature
      ? ' A master curve shifts the sweeps freely, and may follow them more closely.'
      : '';
  return {
    ...final.outcome,
    recommendation: `${reasons(candidates, tests, settings, { refitted: true })} These are the usual models; a full comparison tries them all.${advice}`,
  };
}

/** Improves one choice at a time: the usual parts on a flexible base, then the base, then other laws for each part. */
export function* screen(tests: readonly Test[], settings: FitSettings): Task<Tournament> {
  const symptoms = symptomsOf(tests);
  const brief = tests.map((test) => selectRows(test, thin(test, ROWS_TO_COMPARE_ON).rows));
  const field = new Tournament(brief, settings);
  const bulk = symptoms.volume ? ['volumetric-quadratic'] : [];
  const bases = basesFor(tests);
  const onBases = (parts: readonly string[], more: readonly string[] = []): Materials =>
    field.eligible([...bases, ...more].map((base) => [base, ...parts]));
  const sets = usualParts(symptoms).map((parts) => [...parts, ...bulk]);
  if (sets.length === 1) {
    yield* field.round(onBases(bulk), bulk.length > 0 ? 0.2 : 1, [0, 1]);
    return field;
  }

  function* vary(change: (leader: readonly string[]) => Materials, from: number, to: number): Task<void> {
    if (field.leader) yield* field.round(field.eligible(change(field.leader)), SCREENING, [from, to]);
  }
  /** Tries each series a size longer, and the material without each part, until neither helps. */
  function* settle(from: number, to: number): Task<void> {
    for (let tried = 0; tried < field.candidates.length;) {
      tried = field.candidates.length;
      // A series that fits clearly closer grows on, even while a fault holds it back.
      const [closest] = field.candidates
        .filter(({ error }) => error < 0.95 * field.candidates[0].error)
        .sort((a, b) => a.error - b.error);
      yield* vary(
        (leader) => [...shortened(leader, bulk), ...lengthened(leader), ...lengthened(closest?.models ?? [])],
        from,
        to,
      );
    }
  }
  const putIn = (ids: readonly string[]) => (leader: readonly string[]) =>
    ids.map((id) => withPart(leader, id));
  const probe = bases.includes('yeoh') ? 'yeoh' : bases[0];
  yield* field.round(field.eligible(sets.map((parts) => [probe, ...parts])), SCREENING, [0, 0.25]);
  if (symptoms.temperature) yield* vary(putIn(['entropic-elasticity', 'arrhenius']), 0.25, 0.3);
  yield* settle(0.3, 0.4);
  yield* field.round(onBases(field.leader?.slice(1) ?? bulk), SCREENING, [0.4, 0.55]);
  if (!field.leader || field.candidates[0].error < CLEAR_ERROR) return field;

  // A stiff base may have won only because the parts were wrong.
  const called = ALTERNATIVES.filter((id) => callsFor(symptoms, findModel(id)));
  const isQuick = (models: readonly string[]): boolean =>
    tests.length <= MOST_TESTS_FOR_SLOW_LAWS || !models.some((id) => findModel(id).subSteps);
  yield* vary(
    ([, ...parts]) =>
      [...putIn(called)([probe, ...parts]), ...withAnArm([probe, ...parts], symptoms)].filter(isQuick),
    0.55,
    0.85,
  );
  yield* settle(0.85, 0.9);
  // The parts that fit closest may have lost only for a fault of their base.
  const [closest] = field.candidates.toSorted((a, b) => a.error - b.error);
  const supple = probe === 'yeoh' ? [SUPPLE] : [];
  yield* vary(
    ([, ...parts]) => [...onBases(parts, supple), ...onBases(closest.models.slice(1), supple)],
    0.9,
    1,
  );
  return field;
}

function shortened(models: readonly string[], kept: readonly string[]): Materials {
  return models.slice(1).flatMap((id) => (kept.includes(id) ? [] : [withoutPart(models, id)]));
}

function lengthened(models: readonly string[]): Materials {
  return models.slice(1).flatMap((id) => {
    const { family, terms = NaN } = findModel(id);
    const next = SIZES.find((size) => size > terms);
    const longer = next && MODELS.find((model) => model.family === family && model.terms === next);
    return longer ? [withPart(models, longer.id)] : [];
  });
}

/** One mode fixes only an energy in I1, and small vibrations only a modulus. */
function basesFor(tests: readonly Test[]): string[] {
  if (tests.every(isSweep)) return SHORTLIST.slice(0, 1);
  const several = modesCovered(tests).size > 1;
  return SHORTLIST.filter((id) => {
    const model = findModel(id);
    return several || ('inI1Alone' in model && model.inI1Alone);
  });
}

function usualParts({ loops, time, friction, temperature }: Symptoms): string[][] {
  const softening = loops ? [[], ['ogden-roxburgh']] : friction ? [[], ['austrell-friction-1']] : [[]];
  const series = [1, 2, 3].map((terms) => [`prony-${terms}`, ...(temperature ? ['wlf'] : [])]);
  const others = [[], ...(temperature ? [['entropic-elasticity']] : []), ...(time ? series : [])];
  return softening.flatMap((first) => others.map((second) => [...first, ...second]));
}

/** A Prony series relaxes alike at every strain. A finite-strain Maxwell arm in place of its last term does not. */
export function withAnArm(models: readonly string[], symptoms: Symptoms): Materials {
  const series = models.map(findModel).find(({ family }) => family === 'prony');
  if (!series?.terms || !callsFor(symptoms, findModel(ARM))) return [];
  const rest = models.filter((id) => id !== series.id);
  return [[...rest, ...(series.terms > 1 ? [`prony-${series.terms - 1}`] : []), ARM]];
}
