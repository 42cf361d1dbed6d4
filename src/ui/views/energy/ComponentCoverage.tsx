import { type ReactElement, useState } from 'react';
import { coverage } from '../../../core/analysis/coverage.ts';
import { stateOf } from '../../../core/analysis/invariant-plane.ts';
import { relativeSpread, strainedStretches, stressesAt } from '../../../core/analysis/spread.ts';
import { type Candidate, type Skipped, byMerit, isFitted } from '../../../core/fit/candidate.ts';
import { baseOf, resolveMaterial } from '../../../core/models/material.ts';
import { deformation, modeLabel } from '../../../core/simulate/modes.ts';
import { count, formatPercent, list } from '../../../core/text.ts';
import type { Cloud } from '../../../worker/protocol.ts';
import { NumberField } from '../../controls/NumberField.tsx';
import { OpenButton } from '../../shell/OpenButton.tsx';
import { useComparison } from '../../store/comparing.ts';
import { type Tests, testsOf, useTests } from '../../store/derived.ts';
import { changeChoices } from '../../store/files.ts';
import { edit, useWork } from '../../store/history.ts';
import { latest } from '../../store/latest.ts';
import { tell } from '../../store/screen.ts';
import { LEADERS } from '../compare/RankingTable.tsx';

const coverageOf = latest(({ fitted }: Tests, { states }: Cloud) => coverage(testsOf(fitted), states));

const spreadAt = latest((results: readonly (Candidate | Skipped)[], { states }: Cloud) => {
  const some = strainedStretches(states.filter((_, i) => i % Math.ceil(states.length / 300) === 0));
  const leaders = results.filter(isFitted).sort(byMerit).slice(0, LEADERS);
  return relativeSpread(
    leaders.map(({ outcome }) => stressesAt(baseOf(resolveMaterial(outcome.material)), some)),
  );
});

/** Whether the tests enclose the states that a component reaches, and how little of them would. */
export function ComponentCoverage(): ReactElement {
  const tests = useTests();
  const cloud = useWork((work) => work.cloud);
  const results = useComparison((comparison) => comparison.results);
  const [worst, setWorst] = useState<(number | undefined)[]>([undefined, undefined]);

  function typeState(axis: number, stretch: number): void {
    if (!(stretch >= 0.01 && stretch <= 100))
      return tell('A stretch of the worst state must be from 0.01 to 100.');
    const [l1, l2] = worst.with(axis, stretch);
    setWorst([l1, l2]);
    if (l1 && l2)
      edit({
        cloud: {
          name: `λ₁ = ${l1}, λ₂ = ${l2}`,
          states: [stateOf(deformation('biaxial', l1, l2))],
          skipped: 0,
        },
      });
  }

  if (!cloud) {
    return (
      <>
        <p className="small muted">
          A fit interpolates inside the shaded region, and extrapolates outside it. Bring the states of your
          component to see where they lie.
        </p>
        <div className="row">
          <OpenButton>Open a table of I1, I2 or l1, l2</OpenButton>
          <span className="muted">or type its worst state</span>
          {['λ₁', 'λ₂'].map((label, axis) => (
            <NumberField
              key={label}
              label={`${label} of the worst state`}
              placeholder={label}
              value={worst[axis]}
              onCommit={(stretch) => typeState(axis, stretch)}
            />
          ))}
        </div>
      </>
    );
  }

  const { share, needed, fraction, kept } = coverageOf(tests, cloud);
  const spread = spreadAt(results, cloud);
  const modes = list(needed.map(modeLabel));
  const saves = fraction !== undefined && (fraction < 0.95 || kept.includes(false));

  function refit(): void {
    const cut = tests.fitted.filter(({ loaded }, i) => kept[i] && loaded.mode !== 'volumetric');
    const changes = cut.map(
      ({ id, choices }) => [id, { strainFraction: (choices.strainFraction ?? 1) * (fraction ?? 1) }] as const,
    );
    changeChoices(
      Object.fromEntries(changes),
      tests.fitted.filter((_, i) => !kept[i]).map(({ id }) => id),
    );
  }

  return (
    <div className="row">
      <p className={`remark grow ${share === 1 ? 'good' : 'bad'}`} role="status">
        <strong>{cloud.name}.</strong> The tests enclose{' '}
        {share < 1 && share > 0.995 ? 'over 99 %' : formatPercent(share)} of{' '}
        {count(cloud.states.length, 'state')}.{' '}
        {fraction === undefined
          ? `To enclose them all, test ${modes} tension far enough.`
          : `It suffices to have ${modes}, to ${formatPercent(fraction)} of the tested strain.`}
        {cloud.skipped > 0 &&
          ` Left out, as no deformation has such invariants: ${count(cloud.skipped, 'row')}.`}
        {spread !== undefined &&
          ` At these states the best compared models spread by ${formatPercent(spread)}.`}
      </p>
      {saves && <button onClick={refit}>Refit on those</button>}
      <button onClick={() => edit({ cloud: undefined })}>Remove</button>
    </div>
  );
}
