import { indices } from '../../math/arrays.ts';
import { byLogStretches, differentiate } from '../../math/formula/differentiate.ts';
import { Graph, LEAST_INVARIANT, type Node, reachable } from '../../math/formula/graph.ts';
import { withSums } from '../../math/formula/integral.ts';
import { invariantsOf } from '../../math/formula/lower.ts';
import { literal } from './fixed-form.ts';
import { printStatements } from './statements.ts';

export type Formula = (graph: Graph) => Node;

/** The routine EFBASE, and what its variables are. */
export interface BaseRoutine {
  route: 'invariants' | 'stretches';
  code: string;
}

export function baseRoutine(formula: Formula): BaseRoutine {
  const graph = new Graph();
  const energy = formula(graph);
  const invariants = invariantsOf(
    graph,
    indices(3).map((axis) => graph.input('stretch', axis)),
  );

  if (reachable([energy], (node) => invariants.includes(node)).some(({ op }) => op === 'stretch')) {
    const stresses = byLogStretches(graph, energy);
    const body = printStatements(
      targets(graph, [energy, ...stresses, ...stresses.flatMap((t) => byLogStretches(graph, t))]),
    );
    const purpose =
      'The energy at the isochoric stretches X. Y(1) is W, Y(2:4) its first derivatives by ln X, and Y(5:13) its second.';
    return { route: 'stretches', code: routine('EFBASE', purpose, 3, 13, body) };
  }

  const slopes = (node: Node): Node[] => invariants.map((by) => differentiate(graph, node, by));
  const [w1, w2] = slopes(energy);
  const [w11, w12] = slopes(w1);
  const names = new Map(invariants.map((node, i) => [node, `BI${i + 1}`]));
  const body = [
    '! Just above 3, roots of I - 3 have slopes at rest.',
    ...[1, 2].map((i) => `BI${i} = MAX(X(${i}), ${literal(LEAST_INVARIANT)})`),
    printStatements(targets(graph, [energy, w1, w2, w11, slopes(w2)[1], w12]), names),
  ].join('\n');
  const purpose =
    'The energy at the isochoric invariants X. Y is W and its derivatives W1, W2, W11, W22, W12.';
  return { route: 'invariants', code: routine('EFBASE', purpose, 2, 6, body) };
}

/** The routine EFVOL. */
export function volumetricRoutine(formula: Formula): string {
  const graph = new Graph();
  const values = [formula(graph)];
  for (const order of indices(3)) values.push(differentiate(graph, values[order], graph.input('stretch', 0)));
  const purpose = 'The volumetric energy at J = X(1). Y is U and its first three derivatives.';
  return routine('EFVOL', purpose, 1, 4, printStatements(targets(graph, values)));
}

function targets(graph: Graph, values: readonly Node[]): [string, Node][] {
  return values.map((node, i) => [`Y(${i + 1})`, withSums(graph, node)]);
}

function routine(name: string, purpose: string, inputs: number, outputs: number, body: string): string {
  return `
! ${purpose} P holds the constants. OK is cleared where the energy is not defined.
SUBROUTINE ${name}(X, P, Y, OK)
IMPLICIT DOUBLE PRECISION (A-H,O-Z)
DIMENSION X(${inputs}), P(*), Y(${outputs})
LOGICAL OK
${body}
IF (.NOT. ALL(ABS(Y) .LT. 1D300)) OK = .FALSE.
END`;
}
