import '@fontsource-variable/inter/wght.css';
import './theme.css';
import './controls/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { workOffline } from './shell/offline.ts';
import { resume } from './store/projects.ts';

resume();
workOffline();
// Each subset of the font that arrives lays out the whole page again, which is quick only while it is empty.
document.fonts.load('1em "Inter Variable"', 'λł').catch(() => undefined);

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
