import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indices } from '../arrays.ts';
import { compileOnDemand } from './compile.ts';
import { byLogStretches } from './differentiate.ts';
import { Graph } from './graph.ts';
import { lower } from './lower.ts';
import { parse } from './parse.ts';
import { States } from './states.ts';

/** Over two blocks, and some more. The first state is at rest. */
const STRETCHES = Float64Array.from(
  indices(150).flatMap((i) => {
    const [l1, l2] = [1 + i / 50, 1 + 0.4 * Math.sin(i)];
    return [l1, l2, 1 / (l1 * l2)];
  }),
);

/** A formula in a and b, with its first and second slopes by the stretches. */
function compiled(text, derive = (graph, root) => [root, ...slopes(graph, root)]) {
  const graph = new Graph();
  const scope = new Map(['a', 'b'].map((name, i) => [name, graph.input('parameter', i)]));
  const stretches = indices(3).map((axis) => graph.input('stretch', axis));
  const outputs = derive(graph, lower(graph, parse(text), scope, stretches));
  return { size: outputs.length, create: compileOnDemand(() => outputs) };
}

function slopes(graph, root) {
  const first = byLogStretches(graph, root);
  return [...first, ...byLogStretches(graph, first[0])];
}

function together(states, { size, create }, values) {
  const out = new Float64Array(size * states.count);
  states.evaluate({ own: create(Float64Array.from(values)) }, 'own', size, out);
  return out;
}

function oneByOne({ size, create }, values, stretches = STRETCHES) {
  const [evaluate, out] = [
    create(Float64Array.from(values)),
    new Float64Array((size * stretches.length) / 3),
  ];
  for (let i = 0; 3 * i < stretches.length; i++) evaluate(stretches.subarray(3 * i), out.subarray(size * i));
  return out;
}

const { formula } = fc.letrec((tie) => {
  const inner = tie('formula');
  return {
    formula: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom('a', 'b', 'l1', 'l3', 'I1', 'I2', '2', '0.5', 'sum(l^a)'),
      {
        weight: 4,
        arbitrary: fc.tuple(inner, fc.constantFrom(...'+-*/^'), inner).map((all) => `(${all.join('')})`),
      },
      fc
        .tuple(fc.constantFrom('ln', 'exp', 'sqrt', 'tanh', 'sin'), inner)
        .map(([name, x]) => `${name}(${x})`),
      inner.map((x) => `boxcox(${x}, b)`),
      inner.map((x) => `integral(a*exp(b*s) + s^a, ${x})`),
    ),
  };
});

test('many states together give every digit of one at a time, for any formulas in turn', () => {
  const property = fc.property(formula, formula, (...texts) => {
    const states = new States(STRETCHES, true);
    const both = texts.map((text) => compiled(text));
    // The first use keeps nothing, the second keeps what the stretches give, and the third reads it back.
    for (const values of [
      [1.7, 0.3],
      [2, 0],
      [-0.6, 1.1],
    ])
      for (const own of both) expect(together(states, own, values)).toEqual(oneByOne(own, values));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a formula that outgrows the shared memory leaves the earlier ones working', () => {
  const states = new States(STRETCHES, true);
  const small = compiled('a*ln(I1) + sum(l^b)');
  const large = compiled('a', (graph, a) =>
    indices(700).map((k) => graph.multiply(a, graph.add(graph.input('stretch', 0), graph.constant(k)))),
  );
  for (const own of [small, large, small, large, compiled('b/I2'), small])
    expect(together(states, own, [3, 2])).toEqual(oneByOne(own, [3, 2]));
});

test('a record too long to keep all that its stretches give is still right on every use', () => {
  const stretches = Float64Array.from(indices(3 * 60_000), (i) => 1 + (i % 1009) / 500);
  const [states, own] = [new States(stretches, true), compiled('a*I1^b*I2 + sum(ln(l)*l^a)')];
  const wanted = oneByOne(own, [1.5, 0.7], stretches);
  for (let use = 0; use < 3; use++)
    expect(together(states, own, [1.5, 0.7]).findIndex((value, i) => value !== wanted[i])).toBe(-1);
});

test('without integrals, the slopes stay and the energy still shows where it is not finite', () => {
  const own = compiled('integral(1/sqrt(a - s), I1)');
  const [quick, exact] = [together(new States(STRETCHES, false), own, [9]), oneByOne(own, [9])];
  const isSlope = (_, i) => i % own.size > 0;
  expect(quick.filter(isSlope)).toEqual(exact.filter(isSlope));
  for (let i = 0; i < 150; i++) {
    const I1 = STRETCHES.slice(3 * i, 3 * i + 3).reduce((total, l) => total + l * l, 0);
    expect(Number.isFinite(quick[own.size * i])).toBe(I1 < 9);
  }
});
