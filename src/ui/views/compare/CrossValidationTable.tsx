import type { ReactElement } from 'react';
import type { Cell, CrossValidation } from '../../../core/fit/cross-validation.ts';
import { count, formatPercent } from '../../../core/text.ts';

function cellOf(cell: Cell, key: number): ReactElement {
  if ('reason' in cell) {
    return (
      <td key={key} className="bad" title={cell.reason}>
        fails
      </td>
    );
  }
  return (
    <td key={key}>
      <span className="muted">{formatPercent(cell.fitted)} / </span>
      <span className={cell.predicted > 0.25 ? 'bad' : cell.predicted > 0.1 ? 'caution' : ''}>
        {formatPercent(cell.predicted)}
      </span>
    </td>
  );
}

export function CrossValidationTable({ result }: { result: CrossValidation | undefined }): ReactElement {
  if (!result) {
    return (
      <p className="placeholder">
        Fits the current material and the best of the ranking to parts of the tests, and predicts the rest.
      </p>
    );
  }
  const failures = result.rows.flatMap(({ name, cells }) =>
    cells.flatMap((cell, i) =>
      'reason' in cell ? [{ place: `${name}, ${result.subsets[i]}`, ...cell }] : [],
    ),
  );
  return (
    <>
      <p className="small muted">
        Mean absolute error on the fitted part / on all the tests. “Fails” means that it could not be fitted,
        or locks within the other tests.
      </p>
      <div className="sheet" tabIndex={0} role="region" aria-label="Cross-validation">
        <table>
          <thead>
            <tr>
              <th>Fitted to</th>
              {result.rows.map(({ name }) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {result.subsets.map((subset, i) => (
              <tr key={subset}>
                <td>{subset}</td>
                {result.rows.map(({ cells }, k) => cellOf(cells[i], k))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {failures.length > 0 && (
        <details className="below small">
          <summary>Why {count(failures.length, 'fit')} failed</summary>
          {failures.map(({ place, reason }) => (
            <p key={place}>
              <strong>{place}.</strong> {reason}
            </p>
          ))}
        </details>
      )}
    </>
  );
}
