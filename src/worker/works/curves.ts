import { type TestResult, runTests } from '../../core/analysis/assess.ts';
import { loadingCurve } from '../../core/analysis/curves.ts';
import type { Test } from '../../core/data/test.ts';
import { confidenceBand } from '../../core/fit/bands.ts';
import type { Work } from '../../core/fit/task.ts';
import type { Uncertainty } from '../../core/fit/uncertainty.ts';
import { type ResolvedMaterial, resolveMaterial } from '../../core/models/material.ts';
import type { Material } from '../../core/models/types.ts';
import type { Mode } from '../../core/simulate/modes.ts';

/** `runTests`, with each test given back as its place in `tests`, since a message would make a copy of it. */
export const RUNS: Work<
  { material: Material; tests: readonly Test[] },
  { results: (Omit<TestResult, 'test'> & { test: number })[]; failures: string[] }
> = {
  name: 'runs',
  run({ material, tests }) {
    const { results, failures } = runTests(resolveMaterial(material), tests);
    return { results: results.map((own) => ({ ...own, test: tests.indexOf(own.test) })), failures };
  },
};

/** The relative error of each material in each test that it can be run through. */
export const ERRORS: Work<
  { materials: readonly Material[]; tests: readonly Test[] },
  (number | undefined)[][]
> = {
  name: 'errors',
  run: ({ materials, tests }) =>
    materials
      .map(resolveMaterial)
      .map((material) => tests.map((test) => runTests(material, [test]).results.at(0)?.relativeError)),
};

/** The arguments of `loadingCurve`. */
export interface Loading {
  mode: Mode;
  range: [number, number];
  rate?: number;
  conditions: Pick<Test, 'temperature' | 'fixed'>;
}

/** What a curve is the response to. */
export type Source = Loading | { test: Test };

function respond(material: ResolvedMaterial, source: Source): number[] {
  return 'test' in source
    ? (runTests(material, [source.test]).results.at(0)?.modelled ?? [])
    : loadingCurve(material, source.mode, source.range, source.rate, source.conditions).stress;
}

/** The half-widths of the 95 % band of each curve. */
export const BANDS: Work<
  { material: Material; sources: readonly Source[] } & Pick<Uncertainty, 'directions'>,
  (number | null)[][]
> = {
  name: 'bands',
  run: ({ material, sources, directions }) =>
    sources.map((source) =>
      confidenceBand(resolveMaterial(material), { directions }, (moved) => respond(moved, source)),
    ),
};
