import { Fragment, type ReactElement, memo } from 'react';
import { controlValues } from '../../core/simulate/history.ts';
import { count, formatPercent } from '../../core/text.ts';
import { IconButton } from '../controls/Icon.tsx';
import { Select } from '../controls/Select.tsx';
import { MODE_OPTIONS, MODE_STYLES, useColourOf } from '../plots/styles.ts';
import { useTests } from '../store/derived.ts';
import { useFigures } from '../store/figures.ts';
import { changeChoices, removeEntry, setUse } from '../store/files.ts';
import { showImport } from '../store/screen.ts';
import type { Entry } from '../store/work.ts';
import { conditionsOf } from './conditions.ts';

const USES = [
  ['fit', 'fit'],
  ['validate', 'validate'],
  ['hidden', 'hidden'],
] as const;

/** Where a long file name may wrap, besides at its spaces and hyphens. */
const BREAKS = /(?<=_)|(?=\.[a-z]+$)/i;

/** The only line of a card that a slider changes. */
function Facts({ entry }: { entry: Entry }): ReactElement {
  const { rows, test, thinned } = entry.loaded;
  const { shown } = useTests();
  const figures = useFigures();
  const own = figures.tests[shown.findIndex(({ id }) => id === entry.id)] as
    (typeof figures.tests)[number] | undefined;
  const facts = [
    count(test && !thinned ? controlValues(test).length : rows, 'row'),
    own?.loops.length ? count(own.loops.length, 'cycle') : '',
    entry.choices.weight ? `weight ${entry.choices.weight}` : '',
    own?.relativeError !== undefined
      ? `error ${figures.estimated ? '≈ ' : ''}${formatPercent(own.relativeError)}`
      : '',
  ];
  return (
    <p className="small muted figure" aria-busy={figures.pending}>
      {facts.filter(Boolean).join(' · ')}
    </p>
  );
}

export const TestCard = memo(function TestCard({ entry }: { entry: Entry }): ReactElement {
  const { name, mode, needs, warnings, test } = entry.loaded;
  const colourOf = useColourOf();
  const conditions = test ? conditionsOf(test) : [];

  return (
    <li className={`card test-card ${entry.use}`} aria-label={name}>
      <div className="row">
        <span className="marker" style={{ color: colourOf(entry) }} aria-hidden>
          {mode ? MODE_STYLES[mode].glyph : '?'}
        </span>
        <h3 className="grow">
          {name.split(BREAKS).map((piece, i) => (
            <Fragment key={i}>
              {piece}
              <wbr />
            </Fragment>
          ))}
        </h3>
        <IconButton icon="edit" label="Columns and preparation" onClick={() => showImport(entry.id)} />
        <IconButton icon="close" label="Remove" onClick={() => removeEntry(entry)} />
      </div>
      <div className="row">
        <Select
          className="grow"
          label="Mode"
          value={mode ?? undefined}
          options={MODE_OPTIONS}
          onChange={(chosen) => changeChoices({ [entry.id]: { mode: chosen } })}
        />
        <Select label="Use" value={entry.use} options={USES} onChange={(use) => setUse(entry.id, use)} />
      </div>
      <Facts entry={entry} />
      {conditions.length > 0 && <p className="small muted">{conditions.join(' · ')}</p>}
      {needs.map(({ message }) => (
        <p key={message} className="remark bad">
          {message}
        </p>
      ))}
      {needs.length > 0 && <button onClick={() => showImport(entry.id)}>Resolve…</button>}
      {warnings.map((warning) => (
        <p key={warning} className="remark caution">
          {warning}
        </p>
      ))}
    </li>
  );
});
