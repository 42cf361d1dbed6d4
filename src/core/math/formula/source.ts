import { LEAST_INVARIANT, type Node, type Operation, isConstant, reachable } from './graph.ts';
import { QUADRATURE } from './integral.ts';

/** What a value changes with, as bits. */
export const [BY_PARAMETERS, BY_STRETCHES] = [1, 2];
const BY_VARIABLE = 4;

/** One step of generated code. It is printed from node ids, indices and numbers alone. */
export interface Statement {
  name: string;
  /** Assigns `$0` from the values that it uses, `$1` and so on. */
  code: string;
  uses: Statement[];
  changes: number;
  /** Its node, if it only reads a constant, a parameter or a stretch. */
  leaf?: Node;
  /** Its sign, if it is plain arithmetic. */
  operator?: string;
}

/** Whether it has a value for each state, and not one for all. */
export function isColumn({ changes }: Statement): boolean {
  return changes >= BY_STRETCHES;
}

/** Statements, each after those it uses, and which of them give the outputs. */
export interface Program {
  statements: Statement[];
  outputs: Statement[];
}

const OPERATORS = { add: '+', subtract: '-', multiply: '*', divide: '/' };

const CODE: Record<Exclude<Operation, keyof typeof OPERATORS | 'integral' | 'power'>, string> = {
  ln: '$0 = Math.log($1);',
  log1p: '$0 = Math.log1p($1);',
  exp: '$0 = Math.exp($1);',
  sin: '$0 = Math.sin($1);',
  cos: '$0 = Math.cos($1);',
  tanh: '$0 = Math.tanh($1);',
  growth: '$0 = $2 === 0 ? $1 : Math.expm1($2 * $1) / $2;',
  invariant: `$0 = Math.max($1, ${LEAST_INVARIANT});`,
};

const INPUTS = {
  parameter: { array: 'p', changes: BY_PARAMETERS },
  stretch: { array: 'l', changes: BY_STRETCHES },
  // It is never read: the loop of its integral sets it.
  variable: { array: '', changes: BY_VARIABLE },
};

/**
 * What works out `outputs` from the parameters `p` and the stretches `l`. Without `integrals`, an integral is no
 * more than finite where its integrand is, which spares the quadrature.
 */
export function programFor(outputs: readonly Node[], integrals = true): Program {
  const all = new Map<string, Statement>();
  const add = (name: string, code: string, uses: Statement[], more?: Partial<Statement>): Statement => {
    const changes = uses.reduce((bits, used) => bits | used.changes, 0);
    const statement = all.get(name) ?? { name, code, uses, changes, ...more };
    all.set(name, statement);
    return statement;
  };

  const powers = new Map<string, Statement>();
  const statementOf = (node: Node): Statement => {
    const name = `v${node.id}`;
    if (node.op === 'constant') return add(name, `$0 = ${node.value};`, [], { leaf: node });
    if (!('args' in node)) {
      const { array, changes } = INPUTS[node.op];
      return add(name, `$0 = ${array}[${node.index}];`, [], { changes, leaf: node });
    }
    const uses = node.args.map(({ id }) => byId[id]);
    const [a, b, c] = uses;
    if (node.op === 'integral')
      return integrals ? add(name, ...quadrature(a, b)) : add(name, '$0 = 0 * $1;', [c]);
    if (node.op === 'add' || node.op === 'subtract' || node.op === 'multiply' || node.op === 'divide')
      return add(name, `$0 = $1 ${OPERATORS[node.op]} $2;`, uses, { operator: OPERATORS[node.op] });
    if (node.op !== 'power') return add(name, CODE[node.op], uses);
    const exponent = node.args[1];
    if (exponent.op === 'constant' && Math.abs(exponent.value) === 0.5)
      return add(name, `$0 = ${exponent.value < 0 ? '1 / ' : ''}Math.sqrt($1);`, [a]);
    // A slope holds the power below one that is known. Otherwise an exponential is several times faster than a
    // power, and the logarithm is shared or known beforehand.
    const above = powers.get(`${a.name} ${keyOfExponent(exponent, 1)}`);
    const [quick, third] = above
      ? ['$3 / $1', above]
      : ['Math.exp($2 * $3)', add(`ln_${a.name}`, CODE.ln, [a])];
    const power = add(name, `$0 = $1 > 0 && $1 < Infinity ? ${quick} : $1 ** $2;`, [a, b, third]);
    powers.set(`${a.name} ${keyOfExponent(exponent, 0)}`, power);
    return power;
  };
  const byId: Statement[] = [];
  for (const node of reachable(outputs)) byId[node.id] = statementOf(node);

  const results = outputs.map(({ id }) => byId[id]);
  const needed = new Set(results);
  for (const { uses } of needed) for (const used of uses) needed.add(used);
  return { statements: [...all.values()].filter((statement) => needed.has(statement)), outputs: results };
}

/** The same for exponents that are the same once `shift` is added. */
function keyOfExponent(exponent: Node, shift: number): string {
  if (exponent.op === 'constant') return String(exponent.value + shift);
  return exponent.op === 'subtract' && isConstant(exponent.args[1], 1)
    ? keyOfExponent(exponent.args[0], shift - 1)
    : `v${exponent.id} ${shift}`;
}

/** A loop that holds all of the integrand that changes with the variable, and the values that it reads from outside. */
function quadrature(integrand: Statement, limit: Statement): [code: string, uses: Statement[]] {
  const uses = [limit];
  const names = new Map<Statement, string>();
  const lines: string[] = [];
  const nameOf = (statement: Statement): string => {
    let name = names.get(statement);
    if (name !== undefined) return name;
    if (!(statement.changes & BY_VARIABLE)) name = `$${uses.push(statement)}`;
    else if (statement.leaf) name = 's';
    else {
      const args = statement.uses.map(nameOf);
      name = `t${lines.length}`;
      lines.push(declare(statement.code, [name, ...args]));
    }
    names.set(statement, name);
    return name;
  };
  const value = nameOf(integrand);
  const loop = `for (const { node, weight } of rule) { const s = node * $1; ${lines.join(' ')} $0 += weight * ${value}; }`;
  return [`$0 = 0; ${loop} $0 *= $1;`, uses];
}

/** The code of a statement, with these names for its result and the values that it uses. */
export function declare(code: string, names: readonly string[]): string {
  return `let ${names[0]}; ${code.replace(/\$(\d+)/g, (_, k: string) => names[Number(k)])}`;
}

export function functionOf(parameters: string, lines: readonly string[]): unknown {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- no name or text of a formula is in a statement
  const create = new Function('rule', `return function (${parameters}) {\n${lines.join('\n')}\n};`);
  return (create as (rule: typeof QUADRATURE) => unknown)(QUADRATURE);
}
