import { type ReactElement, useMemo, useState } from 'react';
import { gradeOf } from '../../../core/analysis/misfit.ts';
import { type Candidate, byMerit, isFitted } from '../../../core/fit/candidate.ts';
import { doubtsOf } from '../../../core/fit/doubts.ts';
import { count } from '../../../core/text.ts';
import { Progress } from '../../controls/Progress.tsx';
import { Segments } from '../../controls/Select.tsx';
import { cancelComparison, compareAll, crossValidate, useComparison } from '../../store/comparing.ts';
import { modelIds } from '../../store/fitting.ts';
import { useWork } from '../../store/history.ts';
import { CrossValidationTable } from './CrossValidationTable.tsx';
import { RankingTable } from './RankingTable.tsx';
import './compare.css';

const TABLES = [
  ['ranking', 'Ranking'],
  ['cross', 'Cross-validation'],
] as const;
const CROSS_VALIDATED = 5;

/** The best of all may still be poor or doubtful. */
function toneOf(winner: Candidate): string {
  const grade = gradeOf(winner.error);
  return grade === 'good' && doubtsOf(winner).length > 0 ? 'caution' : grade;
}

export function CompareView(): ReactElement {
  const { results, recommendation, crossValidation, progress } = useComparison();
  const current = modelIds(useWork((work) => work));
  const [table, setTable] = useState<'ranking' | 'cross'>('ranking');
  const candidates = useMemo(() => results.filter(isFitted).sort(byMerit), [results]);
  // The progress changes far more often than the table.
  const ranking = useMemo(() => <RankingTable candidates={candidates} />, [candidates]);
  const skipped = results.flatMap((result) => (isFitted(result) ? [] : [result]));
  const leaders = candidates
    .slice(0, CROSS_VALIDATED)
    .map(({ models }) => models)
    .filter((models) => models.join() !== current.join());
  const materials = current.length > 0 ? [current, ...leaders] : leaders;

  return (
    <>
      <div className="row">
        <Segments label="Table" value={table} options={TABLES} onChange={setTable} />
        <div className="grow">
          {progress && <Progress verb="Comparing" progress={progress} onCancel={cancelComparison} />}
        </div>
        {!progress && table === 'ranking' && (
          <button className={results.length === 0 ? 'primary' : ''} onClick={compareAll}>
            Fit every model
          </button>
        )}
        {!progress && table === 'cross' && (
          <button
            className={crossValidation ? '' : 'primary'}
            disabled={materials.length === 0}
            onClick={() => crossValidate(materials)}
          >
            Cross-validate {count(materials.length, 'material')}
          </button>
        )}
      </div>

      {table === 'cross' && <CrossValidationTable result={crossValidation} />}
      {table === 'ranking' && results.length === 0 && (
        <p className="placeholder">No model wins on every rubber. Fit them all, and see which to believe.</p>
      )}
      {table === 'ranking' && recommendation && (
        <p className={`remark ${toneOf(candidates[0])}`}>{recommendation}</p>
      )}
      {table === 'ranking' && candidates.length > 0 && ranking}
      {table === 'ranking' && skipped.length > 0 && (
        <details className="below small">
          <summary>{count(skipped.length, 'model')} could not be fitted</summary>
          {skipped.map(({ name, reason }) => (
            <p key={name}>
              <strong>{name}.</strong> {reason}
            </p>
          ))}
        </details>
      )}
    </>
  );
}
