import { extent, largestMagnitude, mapped } from '../../math/arrays.ts';
import { type Mode, modeLabel } from '../../simulate/modes.ts';
import { formatNumber } from '../../text.ts';
import { quote } from '../read/table.ts';
import type { ImportChoices, Remarks } from './choices.ts';
import { findDimensions } from './dimensions.ts';
import { valuesOf } from './gather.ts';
import type { Channel } from './mapping.ts';
import { speaksOfCompression } from './mode-words.ts';
import { ROLES, type Role } from './roles.ts';
import type { Source } from './source.ts';

export interface Context {
  source: Source;
  mode: Mode;
  rows: readonly number[];
  choices: ImportChoices;
  remarks: Remarks;
  load?: Channel;
}

const STRETCHES: Role[] = ['stretch', 'strain', 'trueStrain', 'travel'];
const STRESSES: Role[] = ['nominalStress', 'trueStress', 'force'];
const ALLOWED: Partial<Record<Mode, Role[]>> = {
  'simple-shear': ['shear', 'strain', 'travel', ...STRESSES],
  volumetric: ['volumeRatio', 'strain', 'travel', 'pressure', 'nominalStress', 'force'],
  biaxial: [...STRETCHES, ...STRESSES, 'stressDifference'],
};

export function roleSuits(role: Role, mode: Mode): boolean {
  return (ALLOWED[mode] ?? [...STRETCHES, ...STRESSES]).includes(role);
}

/** Whether a mode can be built from this channel. If not, the user is asked. */
export function suitsMode(
  { role, column }: Channel,
  { mode, remarks }: Pick<Context, 'mode' | 'remarks'>,
): boolean {
  if (roleSuits(role, mode)) return true;
  const message = `A ${modeLabel(mode)} test cannot be built from ${ROLES[role].label} (column ${quote(column.name)}). Change the mode or the column's role.`;
  remarks.needs.push({ message, choice: 'mode' });
  return false;
}

/** The stretch, shear or volume ratio of each row. */
export function convertDeformation(channel: Channel, context: Context, compression: boolean): number[] {
  const { mode, choices, remarks } = context;
  const role = channel.role.replace('2', '');
  let values = valuesOf(channel, context.rows);
  const isRatio = role === 'stretch' || role === 'volumeRatio';

  if (choices.zeroTravel) {
    const [first] = values;
    values = mapped(values, (value) => (isRatio ? value / first : value - first));
    remarks.assumptions.push(`${quote(channel.column.name)} is zeroed at its first row.`);
  } else if (choices.zeroTravel === undefined && role === 'travel' && startsOffZero(values, context)) {
    remarks.needs.push({
      message: `The travel starts at ${formatNumber(values[0], 5)} mm. Say whether that is its zero.`,
      choice: 'zeroTravel',
    });
  }
  if (isRatio) return values;

  const sign = compression && mostly(values) > 0 ? -1 : 1;
  const layers = role === 'travel' && shearSpecimen(context) === 'quadruple' ? 2 : 1;
  const scale = sign / (role === 'travel' ? layers * dimension('length', context) : 1);
  if (mode === 'simple-shear') return mapped(values, (value) => scale * value);
  return mapped(values, (value) => (role === 'trueStrain' ? Math.exp(scale * value) : 1 + scale * value));
}

/** The nominal stress of each row; or the pressure, or the difference of the true stresses, if that is the role. */
export function convertLoad(
  channel: Channel,
  stretch: readonly number[],
  context: Context,
  compression: boolean,
): number[] {
  const { mode, choices, remarks } = context;
  const values = valuesOf(channel, context.rows);
  const zero = choices.zeroForce ? values[0] : 0;
  if (choices.zeroForce)
    remarks.assumptions.push(`${quote(channel.column.name)} is zeroed at its first row.`);

  const blocks = channel.role === 'force' && (shearSpecimen(context) ?? 'single') !== 'single' ? 2 : 1;
  const area = channel.role === 'force' ? blocks * dimension('area', context) : 1;
  const shifted = mapped(values, (value) => (value - zero) / area);
  // A pressure is positive in compression, and every other load negative.
  const wanted = mode === 'volumetric' ? 1 : -1;
  const sign = compression && mostly(shifted) === -wanted ? -1 : 1;
  const isTrue = channel.role.startsWith('trueStress') && mode !== 'simple-shear';
  return mapped(shifted, (value, row) => (sign * value) / (isTrue ? stretch[row] : 1));
}

/** Whether to force the signs of compression: if the user says so, or the file does and its signs do not. */
export function isCompression(deformation: Channel, load: Channel | undefined, context: Context): boolean {
  const { source, mode, choices, remarks } = context;
  if (mode === 'simple-shear' || mode === 'biaxial') return false;
  const rest = deformation.role === 'stretch' || deformation.role === 'volumeRatio' ? 1 : 0;
  const [low, high] = extent(valuesOf(deformation, context.rows)).map((value) => value - rest);
  const [stretched, pulled] = [[low, high], load ? valuesOf(load, context.rows) : []].map(
    (values) => mostly(values) > 0,
  );

  if (mode === 'volumetric') {
    if (choices.compression === false || (rest === 1 && (stretched || pulled))) return false;
    remarks.assumptions.push(
      rest === 1
        ? 'The pressure is made positive in compression.'
        : 'The test is taken as confined compression: the strain is the loss of volume.',
    );
    return true;
  }
  const titles = [source.file, source.table.label, ...source.table.metadata.map((cells) => cells.join(' '))];
  const said =
    titles.some((text) => speaksOfCompression(text)) ||
    [deformation, load].some((channel) => speaksOfCompression(channel?.column.name ?? '', true));
  const twoSided = Math.min(-low, high) > 0.05 * (high - low);
  if (!(choices.compression ?? (said && !twoSided))) return false;
  if ((stretched && rest === 1) || (!stretched && !pulled && !choices.zeroTravel)) return false;
  remarks.assumptions.push('The test is taken as compression, so its strain and stress are made negative.');
  return true;
}

/** The sign of the value that is farthest from zero. */
function mostly(values: readonly number[]): number {
  const [low, high] = extent(values);
  return Math.sign(low + high);
}

/** Further from zero than noise would put it, with no load yet or by more than a first increment. */
function startsOffZero(values: readonly number[], { load, rows }: Context): boolean {
  const [low, high] = extent(values);
  const loads = load ? valuesOf(load, rows) : [];
  const unloaded = Math.abs(loads[0]) < 0.01 * largestMagnitude(loads);
  const crossesZero = low < 0 && high > 0 && largestMagnitude(values) === Math.abs(values[0]);
  const increment = unloaded ? 0 : Math.abs((values[1] ?? 0) - values[0]);
  return (unloaded || !crossesZero) && Math.abs(values[0]) > Math.max(0.01 * (high - low), 2 * increment);
}

function shearSpecimen({ mode, choices, remarks }: Context): ImportChoices['shearSpecimen'] {
  if (mode !== 'simple-shear') return undefined;
  if (!choices.shearSpecimen && !remarks.needs.some(({ choice }) => choice === 'shearSpecimen')) {
    remarks.needs.push({
      message: 'Say whether the shear specimen is single, double or quadruple.',
      choice: 'shearSpecimen',
    });
  }
  return choices.shearSpecimen;
}

/** The user's area or length, or the header's. If there is neither, it is asked for and 1 stands in. */
function dimension(which: 'area' | 'length', { source, mode, choices, remarks }: Context): number {
  const sheared = mode === 'simple-shear';
  const given = choices[which];
  const stated = sheared ? undefined : findDimensions(source.table.metadata)[which];
  const unit = which === 'area' ? 'mm²' : 'mm';
  if (given !== undefined && given > 0 && given < Infinity) return given;
  if (given === undefined && stated) {
    remarks.assumptions.push(
      `The ${which} is ${formatNumber(stated.value, 5)} ${unit}, from the file's header: ${stated.origin}.`,
    );
    return stated.value;
  }
  const what =
    which === 'area'
      ? sheared
        ? "one block's bonded area"
        : 'the cross-section'
      : sheared
        ? "one block's thickness"
        : 'the gauge length';
  const message = `${which === 'area' ? 'Force' : 'Travel'} needs ${what} in ${unit}${given === undefined ? '' : ', above zero'}.`;
  remarks.needs.push({ message, choice: which });
  return 1;
}
