import { extent, largestMagnitude, mapped, sum } from '../../math/arrays.ts';
import { type RowNamer, controlValues } from '../../simulate/history.ts';
import { controlOf } from '../../simulate/modes.ts';
import { type Table, quote } from '../read/table.ts';
import { type Test, stressValues } from '../test.ts';
import type { Context } from './convert.ts';
import { valuesOf } from './gather.ts';
import type { Channel } from './mapping.ts';
import { recogniseName } from './vocabulary.ts';

/** Says how a bare "stress" or "strain" was taken, and asks where the file hints at the other reading. */
export function noteMeasures(deformation: Channel, load: Channel, { mode, rows, remarks }: Context): void {
  if (mode === 'simple-shear' || mode === 'volumetric') return;
  const pairs = [
    [load, deformation, 'nominal (force over original area)', 'true stress'],
    [deformation, load, 'engineering strain', 'true strain'],
  ] as const;
  for (const [{ column }, other, usual, rival] of pairs) {
    if (!column.unqualified) continue;
    if (other.role.startsWith('true')) {
      remarks.needs.push({
        message: `Beside ${quote(other.column.name)}, ${quote(column.name)} may be ${usual} or ${rival}. Choose its role.`,
        choice: 'columns',
        columns: [column.index],
      });
    } else {
      remarks.assumptions.push(`${quote(column.name)} is taken as ${usual}, not ${rival}.`);
    }
  }
  if (deformation.role !== 'strain' || deformation.column.chosen) return;
  const [strain, stress] = [valuesOf(deformation, rows), valuesOf(load, rows)];
  if (Math.abs(strain[0] - 1) < 0.05 && Math.abs(stress[0]) < 0.05 * largestMagnitude(stress)) {
    remarks.needs.push({
      message: `${quote(deformation.column.name)} is near 1 at zero stress, as a stretch would be. Choose its role.`,
      choice: 'columns',
      columns: [deformation.column.index],
    });
  }
}

/** What a finished test shows that suggests a misreading. */
export function oddities(test: Test, { columns }: Table, nameRow: RowNamer): string[] {
  const control = controlValues(test);
  const stress = stressValues(test);
  const { rest } = controlOf(test.mode);
  const [low, high] = extent(control);
  const clock = columns.find(
    ({ name, values }) => recogniseName(name)?.role === 'time' && values.every(Number.isNaN),
  );
  const isCurve = test.mode !== 'biaxial' && test.mode !== 'volumetric';
  const jump = control.findIndex(
    (value, row) =>
      row < control.length - 2 &&
      row > 1 &&
      Math.abs(control[row - 1] - control[0]) - Math.abs(value - control[0]) > 0.8 * (high - low),
  );
  return [
    isCurve &&
      sum(mapped(control, (value, row) => (value - rest) * stress[row])) < 0 &&
      'The stress has the opposite sign to the strain. If this is compression, set its signs.',
    isCurve &&
      jump > 0 &&
      `At ${nameRow(jump)} the test jumps back to its start. It is read as the same specimen, unloaded; if it is another, put an empty line before it.`,
    clock && !test.time && `${quote(clock.name)} holds no plain numbers, so the test has no time.`,
  ].filter((remark) => typeof remark === 'string');
}
