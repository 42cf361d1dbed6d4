import { dequal } from 'dequal/lite';
import { type ReactElement, useState } from 'react';
import { disagreement, relativeSpread } from '../../../core/analysis/spread.ts';
import type { Candidate } from '../../../core/fit/candidate.ts';
import { doubtsOf } from '../../../core/fit/doubts.ts';
import { capitalise, formatPercent, list } from '../../../core/text.ts';
import { adopt } from '../../store/comparing.ts';
import { useTests } from '../../store/derived.ts';
import { useDisplay } from '../../store/display.ts';
import { useWork } from '../../store/history.ts';
import { columnsFor } from './columns.ts';
import { usePredictionErrors } from './prediction-errors.ts';

export const LEADERS = 8;

/** Laying out more cells than this would hold up the page, so the other rows wait until they are asked for. */
const MOST_CELLS = 1000;

function doubtOf(candidate: Candidate): string | undefined {
  const doubts = doubtsOf(candidate);
  return doubts.length > 0 ? `${capitalise(list(doubts))}.` : undefined;
}

function dot(doubt: string | undefined): ReactElement | undefined {
  return doubt ? <span className="dot caution" role="img" aria-label={doubt} title={doubt} /> : undefined;
}

/** `candidates` are best first. */
export function RankingTable({ candidates }: { candidates: readonly Candidate[] }): ReactElement {
  const tests = useTests();
  const material = useWork((work) => work.material);
  const [sort, setSort] = useState({ column: -1, sign: 1 });
  const [focused, setFocused] = useState<Candidate>();
  const [showsAll, setShowsAll] = useState(false);
  const doubt = focused && doubtOf(focused);
  const gaps = new Map(
    candidates.map((candidate) => [candidate, disagreement(candidate.between, candidates[0].between)]),
  );
  const spread = relativeSpread(candidates.slice(0, LEADERS).map(({ between }) => between));
  const columns = columnsFor(tests, gaps, usePredictionErrors(candidates), useDisplay());
  const keyOf = (candidate: Candidate): number =>
    sort.column < 0 ? candidates.indexOf(candidate) : columns[sort.column].key(candidate);
  const sorted = candidates.toSorted((a, b) => sort.sign * (keyOf(a) - keyOf(b) || 0));
  const shown = showsAll ? sorted : sorted.slice(0, Math.max(LEADERS, MOST_CELLS / (columns.length + 1)));

  const heading = (column: number, title: string, help: string): ReactElement => (
    <th
      key={column}
      aria-sort={sort.column !== column ? undefined : sort.sign > 0 ? 'ascending' : 'descending'}
    >
      <button title={help} onClick={() => setSort({ column, sign: sort.column === column ? -sort.sign : 1 })}>
        <span className="clip">{title}</span>
      </button>
    </th>
  );

  return (
    <>
      <div className="sheet ranking" tabIndex={0} role="region" aria-label="Ranking">
        <table>
          <thead>
            <tr>
              {heading(-1, 'Model, best first', 'Weighs error, constants, stability and plausibility')}
              {columns.map(({ title, help }, i) => heading(i, title, help))}
            </tr>
          </thead>
          <tbody>
            {shown.map((candidate) => (
              <tr
                key={candidate.name}
                className={dequal(candidate.outcome.material, material) ? 'chosen' : ''}
              >
                <td>
                  <button
                    title={`Use ${candidate.name}`}
                    onClick={() => adopt(candidate)}
                    onFocus={() => setFocused(candidate)}
                    onBlur={() => setFocused(undefined)}
                  >
                    {candidate.name}
                    {dot(doubtOf(candidate))}
                  </button>
                </td>
                {columns.map(({ text, tone }, i) => (
                  <td key={i} className={tone?.(candidate)}>
                    {text(candidate)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {shown.length < sorted.length && (
        <div className="row">
          <button onClick={() => setShowsAll(true)}>Show all {sorted.length} models</button>
        </div>
      )}
      <p className="small muted">
        Choose a model to use it.{' '}
        {doubt ? `${focused.name}: ${doubt}` : 'A dot marks a doubt; point at it to read why.'}
        {spread !== undefined &&
          ` Where there is no test, the stresses of the best ${Math.min(LEADERS, candidates.length)} spread by ${formatPercent(spread)}.`}
      </p>
    </>
  );
}
