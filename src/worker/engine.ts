import { type Figures, computeFigures } from '../core/analysis/figures.ts';
import { stretchesOf } from '../core/analysis/invariant-plane.ts';
import { type Plausibility, checkPlausibility } from '../core/analysis/plausibility.ts';
import { readCloud } from '../core/data/cloud.ts';
import { decodeText } from '../core/data/read/decode.ts';
import type { Progress } from '../core/data/read/delimited.ts';
import { type Test, selectRows } from '../core/data/test.ts';
import { thin } from '../core/data/thinning.ts';
import { InputError, placed, within } from '../core/errors.ts';
import { curvesCsv } from '../core/export/curves-csv.ts';
import { type MaterialFile, type MaterialRecord, writeMaterialFile } from '../core/export/material-file.ts';
import { readMaterialFile } from '../core/export/read-json.ts';
import type { DisplayUnits } from '../core/export/display.ts';
import { reportedTest } from '../core/export/report/data-section.ts';
import { writeReport } from '../core/export/report/report.ts';
import type { UnitsId } from '../core/export/units.ts';
import type { Candidate, Skipped } from '../core/fit/candidate.ts';
import { type CrossValidation, crossValidateTask } from '../core/fit/cross-validation.ts';
import { rankTask } from '../core/fit/ranking.ts';
import { recommend } from '../core/fit/recommend.ts';
import { dataScales } from '../core/fit/scales.ts';
import type { Ranking } from '../core/fit/tournament.ts';
import { type FitOutcome, search } from '../core/fit/search.ts';
import type { FitSettings } from '../core/fit/settings.ts';
import type { Constraints } from '../core/fit/slots.ts';
import { FORMULA_ID } from '../core/models/hyperelastic/formula.ts';
import { resolveMaterial } from '../core/models/material.ts';
import { referenceTo } from '../core/models/registry.ts';
import type { DataScales, Material } from '../core/models/types.ts';
import { readProjectFile, writeProjectFile } from '../core/project/file.ts';
import { fingerprintOf } from '../core/project/fingerprint.ts';
import { isProjectFile } from '../core/project/project.ts';
import { controlValues } from '../core/simulate/history.ts';
import { offer } from './connect.ts';
import { Pool } from './pool.ts';
import type { FitProgress, Loaded, Opened, StoredFile, TestRef } from './protocol.ts';
import { Shelf } from './shelf.ts';

/** The page draws about this many rows of a test. */
const DRAWN_ROWS = 2000;

const shelf = new Shelf();
// Two pools, so that a fit does not end a comparison.
const [fitting, comparing] = [new Pool(150), new Pool(500)];

type OnProgress = (progress: FitProgress) => void;

async function testsOf(refs: readonly TestRef[]): Promise<Test[]> {
  const readings = await Promise.all(refs.map((ref) => shelf.reading(ref)));
  return readings.flatMap(({ reading }) => reading.test ?? []);
}

/** The worker that holds the whole records and does everything whose cost grows with their length. */
const engine = {
  async open(file: StoredFile, onProgress: Progress): Promise<Opened> {
    if (
      !/\.(json|elastofit)$/i.test(file.name) &&
      !(await file.content.slice(0, 200).text()).trimStart().startsWith('{')
    ) {
      const sources = await shelf.sources(file, onProgress);
      const rows = within(file.name, () => readCloud(sources[0].table));
      if (!rows) return { specimens: sources.length };
      shelf.forget(file.id);
      const states = rows.filter((state) => stretchesOf(state));
      if (states.length === 0)
        throw new InputError(
          `${file.name}: no deformation has these invariants. They must be isochoric, and 3 at rest.`,
        );
      return { cloud: { name: file.name, states, skipped: rows.length - states.length } };
    }
    const bytes = new Uint8Array(await file.content.arrayBuffer());
    try {
      const text = new TextDecoder().decode(bytes);
      if (isProjectFile(file.name, text)) return { project: await readProjectFile(text) };
      return readMaterialFile(decodeText(bytes));
    } catch (error) {
      throw placed(file.name, error);
    }
  },

  projectFile: writeProjectFile,

  async read(ref: TestRef): Promise<Loaded> {
    const { source, reading } = await shelf.reading(ref);
    const { test, unprepared } = reading;
    const drawn = test && selectRows(test, thin(test, DRAWN_ROWS).rows);
    const unpreparedRows = unprepared ? thin(unprepared, DRAWN_ROWS).rows : [];
    return {
      ...reading,
      test: drawn,
      thinned: !!test && !!drawn && controlValues(drawn).length < controlValues(test).length,
      unprepared: unprepared && selectRows(unprepared, unpreparedRows),
      unpreparedRows,
      preview: source.table.preview,
      fingerprint: test && fingerprintOf(test),
    };
  },

  /** What the page derives from all the drawn tests together, which takes long if they are many. */
  survey(fitted: Test[], shown: Test[]): { plausibility: Plausibility; scales: DataScales } {
    return { plausibility: checkPlausibility(shown), scales: dataScales(fitted) };
  },

  forget(fileId: string): void {
    shelf.forget(fileId);
  },

  keepOnly(fileIds: readonly string[]): void {
    shelf.keepOnly(fileIds);
  },

  /** Without `models`, finds a recommendation. */
  async fit(
    refs: TestRef[],
    request: FitSettings & Constraints & { models?: readonly string[] },
    onProgress: OnProgress,
  ): Promise<FitOutcome> {
    const tests = await testsOf(refs);
    const { models } = request;
    if (!models) return fitting.run(recommend(tests, request), onProgress);
    return (await fitting.run(search({ ...request, models, tests }), onProgress)).outcome;
  },

  cancel(): void {
    fitting.cancel();
  },

  async compare(
    refs: TestRef[],
    settings: FitSettings,
    formula: string | undefined,
    onProgress: (progress: FitProgress, fresh: (Candidate | Skipped)[]) => void,
  ): Promise<Ranking> {
    const extraBases = formula === undefined ? [] : [referenceTo({ model: FORMULA_ID, formula })];
    const fresh: (Candidate | Skipped)[] = [];
    return comparing.run(
      rankTask(await testsOf(refs), settings, { extraBases, onResult: (result) => fresh.push(result) }),
      (progress) => onProgress(progress, fresh.splice(0)),
    );
  },

  async crossValidate(
    refs: TestRef[],
    settings: FitSettings,
    materials: readonly (readonly string[])[],
    onProgress: OnProgress,
  ): Promise<CrossValidation> {
    return comparing.run(crossValidateTask(await testsOf(refs), settings, materials), onProgress);
  },

  cancelComparison(): void {
    comparing.cancel();
  },

  async figures(material: Material | undefined, fitted: TestRef[], others: TestRef[]): Promise<Figures> {
    return computeFigures(
      material && resolveMaterial(material),
      await testsOf(fitted),
      await testsOf(others),
    );
  },

  async materialFile(
    record: Omit<MaterialRecord, 'tests'>,
    fitted: TestRef[],
    others: TestRef[],
  ): Promise<MaterialFile> {
    return writeMaterialFile({ ...record, tests: await testsOf(fitted), validation: await testsOf(others) });
  },

  async report(
    file: MaterialFile,
    fitted: TestRef[],
    others: TestRef[],
    display: DisplayUnits,
  ): Promise<string> {
    const tests = await Promise.all(
      [...fitted, ...others].map(async (ref) => {
        const { reading } = await shelf.reading(ref);
        return reading.test
          ? [await reportedTest(reading.test, others.includes(ref), ref.file, reading, ref.choices)]
          : [];
      }),
    );
    return writeReport(file, tests.flat(), { display });
  },

  async curves(material: Material, refs: TestRef[], units: UnitsId): Promise<string> {
    return curvesCsv(material, await testsOf(refs), units);
  },
};

export type Engine = typeof engine;

offer(engine);
