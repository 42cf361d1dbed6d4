import { InputError } from '../../errors.ts';
import { count } from '../../text.ts';
import { type Table, quote } from '../read/table.ts';
import type { ImportChoices, Remarks } from './choices.ts';
import type { Channel } from './mapping.ts';

/** The rows in which every channel has a number. Text is an error unless the user chose to skip it. */
export function completeRows(
  table: Table,
  channels: readonly Channel[],
  choices: ImportChoices,
  remarks: Remarks,
): number[] {
  const [faulty] = channels
    .flatMap(({ column }) => (column.firstText ? [{ name: column.name, ...column.firstText }] : []))
    .sort((a, b) => a.line - b.line);
  if (faulty && !choices.skipBadRows) {
    const message = `Line ${faulty.line}: ${quote(faulty.text)} in column ${quote(faulty.name)} is not a number.`;
    remarks.needs.push({ message, choice: 'skipBadRows' });
  }

  const columns = channels.map(({ column }) => column.values);
  const [rows, incomplete]: number[][] = [[], []];
  for (let row = 0; row < table.lines.length; row++)
    (columns.some((values) => Number.isNaN(values[row])) ? incomplete : rows).push(row);
  // A shorter specimen beside a longer one ends in empty cells, which are no gap.
  const gaps = incomplete.filter(
    (row) =>
      columns.some((values) => !Number.isNaN(values[row])) ||
      row < rows[rows.length - 1] ||
      table.lines[row] === faulty?.line,
  );
  if (rows.length === 0) throw new InputError('no row has a number in every column that is needed.');
  if (gaps.length > 0 && (!faulty || choices.skipBadRows)) {
    remarks.assumptions.push(
      `Left out for a missing number: ${count(gaps.length, 'row')}, the first on line ${table.lines[gaps[0]]}.`,
    );
  }
  return rows;
}

/** A channel's values in the core's units. */
export function valuesOf({ column, role, unit }: Channel, rows: readonly number[]): number[] {
  const offset = role === 'temperatureRise' ? 0 : unit.offset;
  const values = column.values.slice(0, rows.length);
  for (let i = 0; i < values.length; i++) values[i] = column.values[rows[i]] * unit.factor + offset;
  return values;
}
