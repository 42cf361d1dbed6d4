import type { Test } from '../data/test.ts';
import { conflictOf } from '../models/combine.ts';
import { compose } from '../models/material.ts';
import { referenceTo } from '../models/registry.ts';
import { count } from '../text.ts';
import { effortOf } from './budget.ts';
import { type Candidate, FIT_CANDIDATE, type Skipped, byMerit, isFitted } from './candidate.ts';
import type { FitSettings } from './settings.ts';
import { objectionOf } from './target.ts';
import { type Task, inParallel } from './task.ts';

export interface Ranking {
  /** Best first. The first one's outcome has the reasons. */
  candidates: Candidate[];
  skipped: Skipped[];
}

export type OnResult = (result: Candidate | Skipped) => void;
export type Materials = readonly (readonly string[])[];

/** Fits materials to the same tests, round after round and each only once, and keeps them in order of merit. */
export class Tournament implements Ranking {
  readonly candidates: Candidate[] = [];
  readonly skipped: Skipped[] = [];
  private readonly entered = new Set<string>();
  private readonly tests: readonly Test[];
  private readonly settings: FitSettings;
  private readonly onResult: OnResult | undefined;

  constructor(tests: readonly Test[], settings: FitSettings, onResult?: OnResult) {
    this.tests = tests;
    this.settings = settings;
    this.onResult = onResult;
  }

  /** The references of the best material so far. */
  get leader(): readonly string[] | undefined {
    return this.candidates.at(0)?.models;
  }

  /** Those that are materials at all, and that the target solver has. */
  eligible(materials: Materials): string[][] {
    return materials
      .filter((models) => !conflictOf(models) && !objectionOf(this.settings.solver, models))
      .map((models) => compose(models).map(referenceTo));
  }

  /** A material with a memory starts also from `from`, by default the leader. */
  *round(
    materials: Materials,
    thoroughness: number,
    progress: readonly [number, number],
    from = this.candidates.at(0)?.outcome.material,
  ): Task<void> {
    const fresh = materials.filter((models) => {
      const key = JSON.stringify(models);
      return !this.entered.has(key) && this.entered.add(key);
    });
    if (fresh.length === 0) return;
    const results = yield* inParallel({
      work: FIT_CANDIDATE,
      inputs: fresh.map((models) => ({ ...this.settings, tests: this.tests, models, thoroughness, from })),
      label: count(fresh.length, 'candidate'),
      progress,
      effortOf: ({ models }) => effortOf(compose(models)),
      onOutput: this.onResult,
    });
    this.candidates.push(...results.filter(isFitted));
    this.candidates.sort(byMerit);
    this.skipped.push(...results.filter((result): result is Skipped => !isFitted(result)));
  }
}
