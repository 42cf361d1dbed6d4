import { firstLimit } from '../../../core/analysis/stability.ts';
import type { Display } from '../../../core/export/display.ts';
import type { Candidate } from '../../../core/fit/candidate.ts';
import type { StandardMode } from '../../../core/simulate/modes.ts';
import { distinguish, formatPercent } from '../../../core/text.ts';
import { formatIn, stretchScale, stretchWord } from '../../controls/scales.ts';
import type { Tests } from '../../store/derived.ts';
import type { PredictionErrors } from './prediction-errors.ts';

export interface Column {
  title: string;
  help: string;
  /** Sorted rising, so smaller is better. */
  key: (candidate: Candidate) => number;
  text: (candidate: Candidate) => string;
  tone?: (candidate: Candidate) => string;
}

const SHORT: Record<StandardMode, string> = { uniaxial: 'UT', 'pure-shear': 'PT', equibiaxial: 'ET' };

function percentColumn(
  title: string,
  help: string,
  value: (candidate: Candidate) => number | undefined,
): Column {
  return {
    title,
    help,
    key: (candidate) => value(candidate) ?? Infinity,
    text: (candidate) => formatPercent(value(candidate)),
  };
}

export function columnsFor(
  tests: Tests,
  gaps: ReadonlyMap<Candidate, number | undefined>,
  predicted: PredictionErrors,
  display: Display,
): Column[] {
  const scale = stretchScale(display);
  const names = distinguish(tests.shown.map(({ loaded }) => loaded.name));
  return [
    {
      title: 'Const.',
      help: 'The number of constants',
      key: ({ constants }) => constants,
      text: ({ constants }) => String(constants),
    },
    percentColumn(
      'Error',
      "RMS error over RMS stress, with every test's counting equally",
      ({ error }) => error,
    ),
    ...tests.validating.map(({ loaded }, i): Column => {
      const column = percentColumn(
        `${names[tests.fitted.length + i]} (predicted)`,
        `The error in ${loaded.name}, which is not fitted`,
        (candidate) => predicted(candidate)?.[i],
      );
      return { ...column, text: (candidate) => (predicted(candidate) ? column.text(candidate) : '…') };
    }),
    {
      title: 'AICc',
      help: 'Error and number of constants together; lower is better',
      key: ({ aicc }) => aicc ?? Infinity,
      text: ({ aicc }) => aicc?.toFixed(0) ?? '–',
    },
    {
      title: 'Stable to',
      help: `The first ${stretchWord(display)} of tension at which it is unstable or locks: uniaxial (UT), pure shear (PT) or equibiaxial (ET)`,
      key: ({ limits }) => -(firstLimit(limits).tension ?? Infinity),
      text({ limits }) {
        const { tension, mode, checked } = firstLimit(limits);
        return tension === null
          ? `> ${formatIn(scale, checked[1])}`
          : `${formatIn(scale, tension)} ${SHORT[mode]}`;
      },
      tone: ({ stable }) => (stable ? '' : 'bad'),
    },
    {
      title: 'Order',
      help: 'Whether its own curves keep equibiaxial > pure shear > uniaxial',
      key: ({ orderFault }) => (orderFault ? 1 + Number(orderFault.gross) : 0),
      text: ({ orderFault }) => (orderFault ? (orderFault.gross ? 'broken' : 'marginal') : 'kept'),
      tone: ({ orderFault }) => (orderFault?.gross ? 'bad' : ''),
    },
    percentColumn(
      'Off best',
      'How far it is from the best model at 310 states between the tests',
      (candidate) => gaps.get(candidate),
    ),
    ...tests.fitted.map(({ loaded }, i) =>
      percentColumn(names[i], `The error in ${loaded.name}`, ({ errors }) => errors[i]),
    ),
  ];
}
