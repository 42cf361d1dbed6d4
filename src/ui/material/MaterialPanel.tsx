import { type ReactElement, useState } from 'react';
import { conflictOf } from '../../core/models/combine.ts';
import { KINDS, MODELS, findModel, referenceTo } from '../../core/models/registry.ts';
import type { Kind } from '../../core/models/types.ts';
import { Guard } from '../controls/Guard.tsx';
import { type Picking, ModelPicker } from '../picker/ModelPicker.tsx';
import { useWork } from '../store/history.ts';
import { latest } from '../store/latest.ts';
import { useScreen } from '../store/screen.ts';
import { PinButton } from '../views/candidates/PinButton.tsx';
import { CopyButton } from './CopyButton.tsx';
import { FitControls } from './FitControls.tsx';
import { PartCard } from './PartCard.tsx';
import { Recommendation } from './Recommendation.tsx';
import { Warnings } from './Warnings.tsx';
import './material.css';

/** The kinds of part that a material has room for. Its references come as JSON, so that equal ones compare equal. */
const addable = latest((references: string): Kind[] => {
  const present = JSON.parse(references) as string[];
  if (present.length === 0) return ['hyperelastic'];
  const kinds = present.map((reference) => findModel(reference).kind);
  return KINDS.filter((kind) => kind === 'thermal' || !kinds.includes(kind)).filter((kind) =>
    MODELS.some((model) => model.kind === kind && !conflictOf([...present, model.id])),
  );
});

export function MaterialPanel(): ReactElement {
  const { material = [], fit } = useWork((work) => work);
  const fitting = useScreen((screen) => screen.fitting !== undefined);
  const [picking, setPicking] = useState<Picking>();
  const close = (): void => setPicking(undefined);
  const missing = addable(JSON.stringify(material.map(referenceTo)));
  const state = fitting
    ? 'fitting…'
    : material.length === 0
      ? ''
      : !fit
        ? 'not fitted'
        : fit.recommendation
          ? 'recommended'
          : 'fitted';

  return (
    <section className="panel material" aria-label="Material">
      <header className="row">
        <h2 className="heading">Material</h2>
        <span className="small muted grow clip" role="status">
          {state}
        </span>
        <CopyButton />
        <PinButton />
      </header>
      <div className="stack">
        {material.map((part, i) => (
          <PartCard
            key={referenceTo(part)}
            part={part}
            uncertainties={fit?.uncertainty?.parameters.filter((own) => own.part === i)}
            onPick={setPicking}
          />
        ))}
        <div className="row add-parts">
          {missing.map((kind) => (
            <button key={kind} onClick={() => setPicking({ kind })}>
              {kind === 'hyperelastic' ? 'Choose a model' : `+ ${kind}`}
            </button>
          ))}
        </div>
        <Warnings />
        {fit?.recommendation && <Recommendation text={fit.recommendation} />}
      </div>
      <FitControls />
      {picking && (
        <Guard onClose={close}>
          <ModelPicker {...picking} onClose={close} />
        </Guard>
      )}
    </section>
  );
}
