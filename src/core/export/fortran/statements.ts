import { compile } from '../../math/formula/compile.ts';
import { LEAST_INVARIANT, type Node, reachable } from '../../math/formula/graph.ts';
import { literal } from './fixed-form.ts';

/** `rank` is how tightly the text binds. */
interface Expression {
  text: string;
  rank: number;
}

const [SUM, PRODUCT, ATOM] = [0, 1, 2];
const LONGEST_INLINED = 40;

const OPERATORS = {
  add: [' + ', SUM],
  subtract: [' - ', SUM],
  multiply: ['*', PRODUCT],
  divide: ['/', PRODUCT],
} as const;

/** The functions of `functions.ts`. They may change OK, so each call is a statement of its own. */
const GUARDED = { power: 'EFPOW', ln: 'EFLOG', log1p: 'EFLOGP', exp: 'EFEXP', growth: 'EFGROW' } as const;

/**
 * Fortran that assigns each of `outputs`, through temporaries V1, V2 and so on. Parameters are read from P and
 * stretches from X, and `given` names nodes that the caller has already. Only numbers come from the graph.
 */
export function printStatements(
  outputs: readonly (readonly [target: string, value: Node])[],
  given: ReadonlyMap<Node, string> = new Map(),
): string {
  const roots = outputs.map(([, node]) => node);
  const numbers = foldConstants(roots);
  const isLeaf = (node: Node): boolean => given.has(node) || numbers.has(node);
  const nodes = reachable(roots, isLeaf);
  const uses = new Map<Node, number>();
  for (const node of [
    ...roots,
    ...nodes.flatMap((user) => ('args' in user && !isLeaf(user) ? user.args : [])),
  ])
    uses.set(node, (uses.get(node) ?? 0) + 1);

  const lines: string[] = [];
  const printed: Expression[] = [];
  for (const node of nodes) {
    const [name, value] = [given.get(node), numbers.get(node)];
    if (name !== undefined) printed[node.id] = atom(name);
    else if (value !== undefined) printed[node.id] = atom(value < 0 ? `(${literal(value)})` : literal(value));
    else {
      const own = expression(node, printed);
      const inline = uses.get(node) === 1 && own.text.length <= LONGEST_INLINED && !(node.op in GUARDED);
      if (inline || !('args' in node)) printed[node.id] = own;
      else {
        printed[node.id] = atom(`V${lines.length + 1}`);
        lines.push(`${printed[node.id].text} = ${own.text}`);
      }
    }
  }
  return [...lines, ...outputs.map(([target, node]) => `${target} = ${printed[node.id].text}`)].join('\n');
}

/** The value of every node that depends on no input. */
function foldConstants(roots: readonly Node[]): Map<Node, number> {
  const fixed = new Set<Node>();
  for (const node of reachable(roots))
    if (node.op === 'constant' || ('args' in node && node.args.every((arg) => fixed.has(arg))))
      fixed.add(node);
  const [none, values] = [new Float64Array(), new Float64Array(fixed.size)];
  compile([...fixed])(none)(none, values);
  return new Map([...fixed].map((node, i) => [node, values[i]]));
}

function atom(text: string): Expression {
  return { text, rank: ATOM };
}

function expression(node: Node, printed: readonly Expression[]): Expression {
  const args = 'args' in node ? node.args.map(({ id }) => printed[id]) : [];
  const [a, b] = args;
  switch (node.op) {
    case 'constant':
      return atom(`(${literal(node.value)})`);
    case 'stretch':
      return atom(`X(${node.index + 1})`);
    case 'parameter':
      return atom(`P(${node.index + 1})`);
    case 'add':
    case 'subtract':
    case 'multiply':
    case 'divide': {
      const [sign, rank] = OPERATORS[node.op];
      const left = a.rank < rank ? `(${a.text})` : a.text;
      return { text: left + sign + (b.rank <= rank ? `(${b.text})` : b.text), rank };
    }
    case 'power':
    case 'ln':
    case 'log1p':
    case 'exp':
    case 'growth':
      return atom(`${GUARDED[node.op]}(${args.map(({ text }) => text).join(', ')}, OK)`);
    case 'sin':
    case 'cos':
    case 'tanh':
      return atom(`${node.op.toUpperCase()}(${a.text})`);
    case 'integral':
    case 'variable':
      throw new Error('An integral must be written out as a sum first.');
    case 'invariant':
      return atom(`MAX(${a.text}, ${literal(LEAST_INVARIANT)})`);
  }
}
