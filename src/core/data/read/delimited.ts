import Papa from 'papaparse';
import { InputError, attempt } from '../../errors.ts';
import { type Row, toRow } from './rows.ts';
import { Scanner } from './scanner.ts';
import type { Table } from './table.ts';

export type Progress = (share: number) => void;

/** In order of trust: a comma or a space may also be part of a number. */
const DELIMITERS = ['\t', ';', '|', ' ', ','];
const SAMPLE = 100_000;

/** Finds the tables in delimited text whose lines end in \n. */
export function readDelimited(text: string, onProgress?: Progress): Table[] {
  const declared = /^"?sep=(.)"?[,;\t]*\n/i.exec(text)?.[1];
  const sample = text.length > SAMPLE ? text.slice(0, text.lastIndexOf('\n', SAMPLE) + 1) : text;
  const candidates = declared ? [declared] : DELIMITERS;
  const scores = candidates.map((delimiter) => {
    let rows = 0;
    attempt(() => eachRow(sample, delimiter, (row) => (rows += Number(row.numeric >= 2))));
    return rows;
  });
  const best = Math.max(...scores);
  // With no row of two numbers, the file may be one column, such as the stretches of a history.
  if (best === 0)
    return scan(
      text,
      declared ?? candidates.find((mark) => mark !== ' ' && sample.includes(mark)) ?? '\t',
      1,
      onProgress,
    );

  const likely = candidates.filter((_, i) => scores[i] > best / 2);
  const sound = likely.find(
    (delimiter) => !(attempt(() => scan(sample, delimiter, 2)) instanceof InputError),
  );
  return scan(text, sound ?? likely[0], 2, onProgress);
}

function scan(text: string, delimiter: string, numbersPerRow: number, onProgress?: Progress): Table[] {
  const scanner = new Scanner({
    numbersPerRow,
    spaced: delimiter === ' ',
    usualDecimal: delimiter === ',' ? '.' : undefined,
  });
  eachRow(text, delimiter, (row) => scanner.add(row), onProgress);
  return scanner.finish();
}

function eachRow(text: string, delimiter: string, visit: (row: Row) => void, onProgress?: Progress): void {
  let line = 1;
  const emit = (cells: string[], position: number): void => {
    visit(toRow(line, cells));
    if (line++ % 20_000 === 0) onProgress?.(position / text.length);
  };

  if (delimiter === ' ') {
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      emit(splitOnSpaces(text.slice(start, end).trim()), end);
    }
    return;
  }
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    // That mode splits the whole text into lines before it reads one.
    fastMode: false,
    step({ data, errors, meta }) {
      const breaks = data.reduce(
        (total, cell) => (cell.includes('\n') ? total + cell.split('\n').length - 1 : total),
        0,
      );
      if (errors.length > 0 && breaks > 0)
        throw new InputError(`line ${line} opens a quotation mark and does not close it.`);
      emit(data, meta.cursor);
      line += breaks;
    },
  });
}

/** Names that are set apart by wide gaps or by quotes keep their inner spaces. */
function splitOnSpaces(line: string): string[] {
  const wide = line.split(/\s{2,}|\t/);
  const isWide = wide.length > 1 && !wide.some((cell) => /[\d"]\s+[-+\d".]/.test(cell));
  return (isWide ? wide : (line.match(/"[^"]*"|\S+/g) ?? [])).map((cell) => cell.replace(/^"(.*)"$/, '$1'));
}
