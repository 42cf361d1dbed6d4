import { type ReactElement, useEffect, useState } from 'react';
import { Progress } from '../controls/Progress.tsx';
import { OpenButton } from '../shell/OpenButton.tsx';
import { cancelReading } from '../store/files.ts';
import { useWork } from '../store/history.ts';
import { useScreen } from '../store/screen.ts';
import { TestCard } from './TestCard.tsx';
import './tests.css';

/** Many new cards at once would hold up the page. */
const CARDS_PER_FRAME = 8;

export function TestsPanel(): ReactElement {
  const entries = useWork((work) => work.entries);
  const reading = useScreen((screen) => screen.reading);
  const [room, setRoom] = useState(CARDS_PER_FRAME);
  useEffect(() => {
    const frame = requestAnimationFrame(() => setRoom(Math.min(room, entries.length) + CARDS_PER_FRAME));
    return () => cancelAnimationFrame(frame);
  }, [room, entries.length]);
  return (
    <section className="panel tests" aria-label="Tests">
      <header className="row">
        <h2 className="heading">Tests</h2>
      </header>
      <ul className="stack">
        {entries.slice(0, room).map((entry) => (
          <TestCard key={entry.id} entry={entry} />
        ))}
      </ul>
      <footer>
        {reading ? (
          <Progress verb="Reading" progress={reading} onCancel={cancelReading} />
        ) : (
          <OpenButton className="add-files">Drop, paste or choose files</OpenButton>
        )}
      </footer>
    </section>
  );
}
