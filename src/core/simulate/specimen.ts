import { type Gradient, type Symmetric, tensor } from '../math/tensor.ts';
import type { Move } from '../models/types.ts';
import { keepWarm } from '../warm.ts';
import { solveFreeStretch } from './free-stretch.ts';
import type { MaterialPoint, Snapshot } from './material-point.ts';
import type { Mode } from './modes.ts';

/** A material point in the grips of a test: it turns prescribed stretches into moves, and stresses into loads. */
export class Specimen {
  readonly point: MaterialPoint;
  /** It may change between steps. */
  mode: Mode;
  /** Of the last trial: the nominal stress or the pressure, and the nominal stress on axis 2. */
  load = 0;
  load2 = 0;
  /** Of the last trial. Its volume ratio and gradient are the mechanical ones. */
  readonly move: Move = {
    previous: tensor().fill(1, 0, 3),
    gradient: tensor(),
    volumeRatio: 1,
    duration: 0,
    temperature: 0,
  };
  private length = 1;

  constructor(point: MaterialPoint, mode: Mode) {
    this.point = point;
    this.mode = mode;
    keepWarm(Specimen, this);
  }

  reset(): void {
    this.point.reset();
    this.move.previous.fill(1).fill(0, 3);
  }

  /**
   * Tries a step to `f`, which `deformation` gives for the controlled `amount`. A heat part overrules the
   * temperature. Returns false if the material locks, overflows or has no state there.
   */
  trial(f: Gradient, amount: number, duration: number, temperature: number): boolean {
    const { point, mode, move } = this;
    const { gradient } = move;
    const { heat, expansion } = point.thermal;
    const stretched = mode !== 'simple-shear' && mode !== 'volumetric';
    move.duration = duration;
    move.temperature = heat ? point.meanTemperature : temperature;
    const swelling = expansion ? expansion.at(move.temperature) : 1;
    move.volumeRatio = mode === 'volumetric' ? amount / swelling ** 3 : 1;
    for (let k = 0; k < 4; k++) gradient[k] = f[k];
    if (expansion && stretched) {
      gradient[0] /= swelling;
      gradient[1] *= mode === 'uniaxial' ? Math.sqrt(swelling) : 1 / swelling;
      gradient[2] = 1 / (gradient[0] * gradient[1]);
    }
    if (point.compressible && stretched && !solveFreeStretch(point, move, mode === 'uniaxial')) return false;

    const { stress, meanStress, energy } = point.trial(move);
    this.length = stretched ? f[0] : swelling;
    if (mode === 'volumetric') this.load = point.compressible ? (0 - meanStress) / amount : NaN;
    else this.load = this.loadOf(stress);
    this.load2 = (stress[1] - stress[2]) / f[1];
    return Number.isFinite(energy + this.load + this.load2);
  }

  /** The nominal stress that a Kirchhoff stress makes at the deformation of the last trial. */
  loadOf(stress: Symmetric): number {
    return (this.mode === 'simple-shear' ? stress[3] : stress[0] - stress[2]) / this.length;
  }

  commit(): void {
    const { previous, gradient } = this.move;
    this.point.commit();
    for (let k = 0; k < 4; k++) previous[k] = gradient[k];
  }

  snapshot(): Snapshot {
    return [this.move.previous.slice(), ...this.point.snapshot()];
  }

  restore([previous, ...rest]: Snapshot): void {
    this.move.previous.set(previous);
    this.point.restore(rest);
  }
}
