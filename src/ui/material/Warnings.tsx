import type { ReactElement } from 'react';
import { materialWarnings } from '../../core/analysis/assess.ts';
import { coverageWarnings } from '../../core/analysis/test-warnings.ts';
import { valueWarnings } from '../../core/fit/value-warnings.ts';
import { type ResolvedMaterial, compose } from '../../core/models/material.ts';
import { referenceTo } from '../../core/models/registry.ts';
import { deriveAhead } from '../store/ahead.ts';
import {
  type Tests,
  evaluationOf,
  scalesOf,
  sortEntries,
  testsOf,
  useEvaluation,
  useTests,
} from '../store/derived.ts';
import { useWork } from '../store/history.ts';
import { latest } from '../store/latest.ts';

// A slider changes only the values, so what goes by the tests and the models is kept meanwhile.
const coverage = latest(({ fitted, validating }: Tests, models: string) =>
  coverageWarnings(compose(JSON.parse(models) as string[]), testsOf(fitted), testsOf(validating)),
);
const doubtsAbout = latest((material: ResolvedMaterial, tests: Tests) => [
  ...valueWarnings(material, testsOf(tests.fitted), scalesOf(tests)),
  ...coverage(tests, JSON.stringify(material.models.map(referenceTo))),
]);

const faultsOf = latest(materialWarnings);

deriveAhead((work) => {
  const evaluation = evaluationOf(work);
  return evaluation && [faultsOf(evaluation), doubtsAbout(evaluation.material, sortEntries(work.entries))];
});

export const WARNINGS_ID = 'warnings';

/** The same warnings that go into the exported file. */
export function useWarnings(): { text: string; tone: 'bad' | 'caution' }[] {
  const evaluation = useEvaluation();
  const tests = useTests();
  const notes = useWork((work) => work.fit?.notes) ?? [];
  if (!evaluation) return [];
  const doubts = [...notes, ...doubtsAbout(evaluation.material, tests)];
  return [
    ...faultsOf(evaluation).map((text) => ({ text, tone: 'bad' as const })),
    ...doubts.map((text) => ({ text, tone: 'caution' as const })),
  ];
}

export function Warnings(): ReactElement | null {
  const warnings = useWarnings();
  if (warnings.length === 0) return null;
  return (
    <ul id={WARNINGS_ID} className="stack" aria-label="Warnings">
      {warnings.map(({ text, tone }, i) => (
        <li key={i} className={`remark ${tone}`}>
          {text}
        </li>
      ))}
    </ul>
  );
}
