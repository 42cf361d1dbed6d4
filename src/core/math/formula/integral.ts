import { gaussLegendre } from '../quadrature.ts';
import { type Graph, type Node, isConstant, reachable } from './graph.ts';

export const QUADRATURE = gaussLegendre(24);

/** The integral over the graph's `variable`, from 0 to `limit`. */
export function integral(graph: Graph, integrand: Node, limit: Node): Node {
  if (isConstant(integrand, 0) || isConstant(limit, 0)) return graph.constant(0);
  return graph.apply('integral', integrand, limit, valueAt(graph, integrand, limit));
}

/** `root` with each integral written out as the sum of its quadrature. */
export function withSums(graph: Graph, root: Node): Node {
  return rebuild(graph, root, (node, [integrand, limit]) => {
    if (node.op !== 'integral') return undefined;
    const samples = QUADRATURE.map(({ node: share, weight }) => {
      const place = graph.multiply(graph.constant(share), limit);
      return graph.multiply(graph.constant(weight), valueAt(graph, integrand, place));
    });
    return graph.multiply(
      limit,
      samples.reduce((a, b) => graph.add(a, b)),
    );
  });
}

function valueAt(graph: Graph, integrand: Node, place: Node): Node {
  return rebuild(graph, integrand, ({ op }) => (op === 'variable' ? place : undefined));
}

/** Builds `root` again from the leaves up. `replace` gets each node with its new arguments, and may give another. */
function rebuild(graph: Graph, root: Node, replace: (node: Node, args: Node[]) => Node | undefined): Node {
  const built: Node[] = [];
  for (const node of reachable([root])) {
    const args = 'args' in node ? node.args.map(({ id }) => built[id]) : [];
    built[node.id] = replace(node, args) ?? ('args' in node ? graph.apply(node.op, ...args) : node);
  }
  return built[root.id];
}
