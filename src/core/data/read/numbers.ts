export type Separator = '.' | ',';

export interface ParsedNumber {
  value: number;
  /** The decimal separator that the spelling proves. */
  decimal?: Separator;
  /** The separator of a number such as 1,234, which proves nothing. `value` takes it as a decimal one. */
  doubtful?: Separator;
  percent?: boolean;
}

const NUMBER = /^([+-]?)(\d[\d.,' ]*|[.,]\d+)(?:[ed]([+-]?\d+))?$/i;
/** What machines mostly write, short of three decimals, which may be a group of thousands. */
const PLAIN = /^-?\d+\.(?:\d{1,2}|\d{4,})$/;
const ONE_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[1-9]\d{0,2}([.,' ])(?:\d{2,3}\1)*\d{3}(?:(?!\1)([.,])(\d*))?$/;
const LONGEST = 64;

/** Reads a number in any of the ways that people and machines write one, or returns undefined for text. */
export function parseNumber(text: string): ParsedNumber | undefined {
  if (text.length > LONGEST) return undefined;
  if (PLAIN.test(text)) return { value: Number(text), decimal: '.' };
  const match = NUMBER.exec(text);
  if (!match) return parseDecorated(text);
  const [, sign, digits, exponent] = match;
  const finish = (plain: string, extra: Omit<ParsedNumber, 'value'>): ParsedNumber | undefined => {
    const value = Number(exponent ? `${sign}${plain}e${exponent}` : sign + plain);
    return Number.isFinite(value) ? { value, ...extra } : undefined;
  };

  if (/^\d*[.,]?\d*$/.test(digits)) {
    if (digits.endsWith(',')) return undefined;
    const separator = digits.includes('.') ? '.' : digits.includes(',') ? ',' : undefined;
    const doubtful = !exponent && ONE_GROUP.test(digits);
    return finish(digits.replace(',', '.'), doubtful ? { doubtful: separator } : { decimal: separator });
  }
  const grouped = GROUPED.exec(digits);
  if (!grouped) return undefined;
  const [, group, decimal] = grouped;
  const implied = group === '.' ? ',' : group === ',' ? '.' : undefined;
  return finish(digits.replaceAll(group, '').replace(',', '.'), {
    decimal: (decimal as Separator) ?? implied,
  });
}

/** Typographic minus signs and spaces, full-width digits, per cent, and a spreadsheet's text markers. */
function parseDecorated(text: string): ParsedNumber | undefined {
  const plain = text
    .normalize('NFKC')
    .replace(/[\u2212\u2010-\u2013]/g, '-')
    .replaceAll('’', "'")
    .replace(/^'|^="(.*)"$|^"(.*)"$/, '$1$2')
    .replace(/ ?%$/, '');
  const parsed = plain === text ? undefined : parseNumber(plain);
  return parsed && /[%％]$/.test(text) ? { ...parsed, percent: true } : parsed;
}
