import type { ReactElement } from 'react';
import type { Assessment } from '../../core/analysis/assess.ts';
import { nearestFall } from '../../core/analysis/energy-map.ts';
import { gradeOf } from '../../core/analysis/misfit.ts';
import type { Verdict } from '../../core/analysis/plausibility.ts';
import { isSweep } from '../../core/data/test.ts';
import type { Display } from '../../core/export/display.ts';
import { modeLabel } from '../../core/simulate/modes.ts';
import { count, formatNumber, formatPercent } from '../../core/text.ts';
import { formatIn, stretchScale, stretchWord } from '../controls/scales.ts';
import { WARNINGS_ID, useWarnings } from '../material/Warnings.tsx';
import { useEvaluation, usePlausibility, useTests } from '../store/derived.ts';
import { useDisplay } from '../store/display.ts';
import { type ShownFigures, useFigures } from '../store/figures.ts';
import { type ViewId, useScreen } from '../store/screen.ts';
import { VERDICTS } from '../views/check/verdicts.ts';

interface Status {
  text: string;
  tone: 'good' | 'caution' | 'bad' | 'muted';
  /** The view that shows it. */
  view: ViewId;
}

function dataStatus(verdict: Verdict): Status {
  return { text: VERDICTS[verdict].status, tone: VERDICTS[verdict].tone, view: 'check' };
}

function errorStatus({ overall, estimated, pending }: ShownFigures): Status {
  if (pending) return { text: 'Computing the error…', tone: 'muted', view: 'fit' };
  if (!overall) return { text: 'The material cannot be run through every test', tone: 'bad', view: 'fit' };
  const { relativeError, r2 } = overall;
  return {
    text: `Error ${estimated ? '≈ ' : ''}${formatPercent(relativeError)} · R² ${r2 !== null && r2 > 0 ? r2.toFixed(4) : formatNumber(r2)}`,
    tone: gradeOf(relativeError),
    view: 'fit',
  };
}

function materialStatus(
  { instabilities, energyFalls }: Assessment,
  tested: boolean,
  display: Display,
): Status[] {
  const at = (stretch: number): string =>
    `${stretchWord(display)} ${formatIn(stretchScale(display), stretch)}`;
  const first = instabilities.toSorted((a, b) => a.stretch - b.stretch).at(0);
  const fall = nearestFall(energyFalls);
  const stability: Status = first
    ? {
        text: `${first.locks ? 'Locks at' : 'Unstable from'} ${at(first.stretch)}, ${modeLabel(first.mode)}`,
        tone: 'bad',
        view: 'trust',
      }
    : {
        text: tested ? 'Stable over the tested range' : `Stable to uniaxial ${at(3)}`,
        tone: 'good',
        view: 'trust',
      };
  return fall
    ? [
        stability,
        { text: `Energy falls from I₁ − 3 = ${formatNumber(fall.reach)}`, tone: 'bad', view: 'energy' },
      ]
    : [stability];
}

function showWarnings(): void {
  const list = document.getElementById(WARNINGS_ID);
  list?.setAttribute('tabindex', '-1');
  list?.focus({ preventScroll: true });
  list?.scrollIntoView({ block: 'nearest' });
}

export function StatusBar(): ReactElement {
  const { shown, fitted } = useTests();
  const { verdict } = usePlausibility();
  const evaluation = useEvaluation();
  const figures = useFigures();
  const display = useDisplay();
  const warnings = useWarnings();
  const statuses = [
    ...(shown.some(({ loaded }) => !isSweep(loaded.test)) ? [dataStatus(verdict)] : []),
    ...(evaluation && fitted.length > 0 ? [errorStatus(figures)] : []),
    ...(evaluation ? materialStatus(evaluation, fitted.length > 0, display) : []),
  ];
  return (
    <footer className="status-bar" aria-label="Verdicts">
      {statuses.map(({ text, tone, view }, i) => (
        <button
          key={i}
          className="quiet figure"
          onClick={() => useScreen.setState({ view, plane: 'stretches' })}
        >
          <span className={`dot ${tone}`} />
          {text}
        </button>
      ))}
      {warnings.length > 0 && (
        <button className="quiet" onClick={showWarnings}>
          <span className={`dot ${warnings[0].tone}`} />
          {count(warnings.length, 'warning')}
        </button>
      )}
    </footer>
  );
}
