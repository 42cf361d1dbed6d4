import { type Display, displayIn } from '../../core/export/display.ts';
import { useWork } from './history.ts';
import { latest } from './latest.ts';

const displayOf = latest(displayIn);

/** The units that the user chose to see. */
export function useDisplay(): Display {
  return useWork((work) => displayOf(work.display));
}
