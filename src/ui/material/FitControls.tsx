import { type ReactElement, memo } from 'react';
import { SOLVERS, SOLVER_IDS } from '../../core/export/cards/solvers.ts';
import type { Objective } from '../../core/fit/objective.ts';
import { type FitSettings, settingsFrom } from '../../core/fit/settings.ts';
import { NumberField } from '../controls/NumberField.tsx';
import { Progress } from '../controls/Progress.tsx';
import { Select } from '../controls/Select.tsx';
import { useTests } from '../store/derived.ts';
import { cancelFit, editAndFollow, fitModels, modelIds, recommend } from '../store/fitting.ts';
import { currentWork, useWork } from '../store/history.ts';
import { describeError, tell, useScreen } from '../store/screen.ts';

const OBJECTIVE_OPTIONS: [Objective, string][] = [
  ['balanced', 'balanced over tests'],
  ['absolute', 'absolute squares'],
  ['relative', 'relative to each stress'],
  ['log', 'log of model over data'],
  ['percent', 'percent, mean absolute'],
];
const STABILITY_OPTIONS = [
  ['data', 'over the tested range'],
  ['stretch', 'up to a stretch'],
  ['off', 'off'],
] as const;
const SOLVER_OPTIONS = [['any', 'any'] as const, ...SOLVER_IDS.map((id) => [id, SOLVERS[id].name] as const)];

export const FitControls = memo(function FitControls(): ReactElement {
  const settings = useWork((work) => work.settings);
  const hasMaterial = useWork((work) => work.material !== undefined);
  const locked = useWork((work) => work.locked);
  const progress = useScreen((screen) => screen.fitting);
  const ready = useTests().fitted.length > 0;
  const { objective, stability, seed, solver } = settings;

  function change(setting: Partial<FitSettings>): void {
    try {
      editAndFollow({ settings: settingsFrom({ ...settings, ...setting }) });
    } catch (error) {
      tell(describeError(error));
    }
  }

  return (
    <footer className="stack">
      <details>
        <summary className="small">
          Fit options: {objective} error{solver && `, for ${SOLVERS[solver].name}`}
        </summary>
        <div className="stack fit-options">
          <label className="field">
            Objective
            <Select
              label="Objective"
              value={objective}
              options={OBJECTIVE_OPTIONS}
              onChange={(next) => change({ objective: next })}
            />
          </label>
          <label className="field">
            Stability
            <Select
              label="Stability"
              value={typeof stability === 'number' ? 'stretch' : stability}
              options={STABILITY_OPTIONS}
              onChange={(next) => change({ stability: next === 'stretch' ? 3 : next })}
            />
          </label>
          {typeof stability === 'number' && (
            <label className="field">
              Up to stretch
              <NumberField
                label="Up to stretch"
                value={stability}
                onCommit={(next) => change({ stability: next })}
              />
            </label>
          )}
          <label className="field">
            Target solver
            <Select
              label="Target solver"
              value={solver ?? 'any'}
              options={SOLVER_OPTIONS}
              onChange={(next) => change({ solver: next === 'any' ? undefined : next })}
            />
          </label>
          <label className="field">
            Seed
            <NumberField label="Seed" value={seed} onCommit={(next) => change({ seed: next })} />
          </label>
        </div>
      </details>
      <div className="fit-actions">
        {progress ? (
          <Progress verb="Fitting" progress={progress} onCancel={cancelFit} />
        ) : (
          <div className="row">
            <button
              className="primary grow"
              disabled={!ready || !hasMaterial}
              onClick={() => fitModels(modelIds(currentWork()))}
            >
              {locked.length > 0 ? 'Fit unlocked' : 'Fit'}
            </button>
            <button disabled={!ready} title="Fit the usual models and take the best" onClick={recommend}>
              Recommend
            </button>
          </div>
        )}
      </div>
    </footer>
  );
});
