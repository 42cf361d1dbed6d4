import { expect, test } from 'vitest';
import { compile } from './compile.ts';
import { differentiate } from './differentiate.ts';
import { Graph } from './graph.ts';
import { lower } from './lower.ts';
import { parse } from './parse.ts';
import { toLatex, toText } from './print.ts';

/** The value at x and a, with the derivatives by both, for stretches 2, 1 and 1/2. */
function evaluate(text, x = 0, a = 0) {
  const graph = new Graph();
  const inputs = [0, 1].map((index) => graph.input('parameter', index));
  const root = lower(
    graph,
    parse(text),
    new Map([
      ['x', inputs[0]],
      ['a', inputs[1]],
    ]),
    [0, 1, 2].map((axis) => graph.input('stretch', axis)),
  );
  const out = new Float64Array(3);
  compile([root, ...inputs.map((input) => differentiate(graph, root, input))])(Float64Array.of(x, a))(
    Float64Array.of(2, 1, 0.5),
    out,
  );
  return [...out];
}

test.each([
  ['-2^2', -4],
  ['(-2)^2', 4],
  ['2^3^2', 512],
  ['2^-1', 0.5],
  ['8/4/2', 1],
  ['1 - 2 - 3', -4],
  ['1 - (2 - 3)*1.5e1', 16],
  ['I1 + I2', 10.5],
  ['sum(l)*l1', 7],
  ['1 + integral(sin(s)/s, 0)', 1],
  ['6/boxcox(4, 0.5)', 3],
])('%s is %d, also when printed and read again', (text, value) => {
  expect(evaluate(text)[0]).toBeCloseTo(value, 12);
  expect(evaluate(toText(parse(text)))[0]).toBeCloseTo(value, 12);
});

test.each([
  ['x^a', (x, a) => [a * x ** (a - 1), x ** a * Math.log(x)]],
  ['a*ln(x)/x', (x, a) => [(a * (1 - Math.log(x))) / x ** 2, Math.log(x) / x]],
  ['exp(-a*x^2)', (x, a) => [-2 * a * x * Math.exp(-a * x * x), -x * x * Math.exp(-a * x * x)]],
  [
    'sin(x)*cos(a) + tanh(x)',
    (x, a) => [Math.cos(x) * Math.cos(a) + Math.cosh(x) ** -2, -Math.sin(x) * Math.sin(a)],
  ],
  [
    'integral(exp(a*s), x)',
    (x, a) => [Math.exp(a * x), (x * Math.exp(a * x)) / a - Math.expm1(a * x) / a ** 2],
  ],
  ['integral(a*s + x, x*a)', (x, a) => [a ** 3 * x + 2 * a * x, 1.5 * a * a * x * x + x * x]],
  ['integral(s, integral(a, x))', (x, a) => [a * a * x, a * x * x]],
  [
    'x^a + x^(a - 1)',
    (x, a) => [a * x ** (a - 1) + (a - 1) * x ** (a - 2), (x ** a + x ** (a - 1)) * Math.log(x)],
  ],
  ['a*x^2.5 + x^1.5', (x, a) => [2.5 * a * x ** 1.5 + 1.5 * x ** 0.5, x ** 2.5]],
  ['log(1 - a/x)', (x, a) => [a / (x * (x - a)), -1 / (x - a)]],
  ['sqrt(x - a)', (x, a) => [0.5 / Math.sqrt(x - a), -0.5 / Math.sqrt(x - a)]],
  ['boxcox(x, a)', (x, a) => [x ** (a - 1), (x ** a * Math.log(x)) / a - (x ** a - 1) / a ** 2]],
])('the derivatives of %s match the closed forms', (text, slopes) => {
  expect(evaluate(text, 1.7, 0.6).slice(1)).toEqual(
    slopes(1.7, 0.6).map((slope) => expect.closeTo(slope, 12)),
  );
});

test('a power has its slope at a base of zero or below, where it cannot be divided by the base', () => {
  expect(evaluate('x^a', 0, 1).slice(0, 2)).toEqual([0, 1]);
  expect(evaluate('x^a', 0, 2.5).slice(0, 2)).toEqual([0, 0]);
  expect(evaluate('x^a', -2, 3).slice(0, 2)).toEqual([-8, 12]);
});

test('boxcox takes its logarithmic limit', () => {
  expect(evaluate('boxcox(x, a)', 2, 0).slice(0, 2)).toEqual([Math.LN2, 0.5]);
});

test.each([
  ['1 +', /character 4/],
  ['ln(2', /character 5 .*"\)"/],
  ['2 x', /character 3 .*operator/],
  ['x"; a', /character 2/],
  ['constructor', /"constructor" is not defined/],
  ['l', /"l" is not defined outside sum/],
  ['sum(sum(l))', /character 5 .*inside sum/],
  ['integral(I1*s, 2)', /only in the limit/],
  ['x(2)', /no function/],
  ['('.repeat(40), /nests at most/],
  ['1+'.repeat(600), /at most 1000 characters/],
])('%s is refused', (text, cause) => {
  expect(() => evaluate(text)).toThrow(cause);
});

test('LaTeX keeps the brackets that matter', () => {
  expect(toLatex(parse('mu1*(a - (x + 1))^2/2'))).toBe(
    '\\frac{μ_{\\mathrm{1}} \\, \\left(a - \\left(x + 1\\right)\\right)^{2}}{2}',
  );
});
