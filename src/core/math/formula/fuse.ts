import { type Program, type Statement, isColumn } from './source.ts';

/** More would save more passes over the states, but make more different loops for the engine to optimise. */
const MOST_OPERANDS = 4;

interface Tree {
  /** With `#` for a column and `?` for a single number. */
  text: string;
  operands: Statement[];
}

/** Writes arithmetic that has one user into that user. No operation changes, so no digit does. It uses up the program. */
export function fuse({ statements, outputs }: Program): Program {
  const users = new Map<Statement, number>();
  for (const used of [...outputs, ...statements.flatMap(({ uses }) => uses)])
    users.set(used, (users.get(used) ?? 0) + 1);

  const trees = new Map<Statement, Tree>();
  for (const statement of statements) {
    const { operator, uses, changes } = statement;
    if (!operator || !isColumn(statement)) continue;
    let room = MOST_OPERANDS - uses.length;
    const sides = uses.map((used): Tree => {
      const inner = used.changes === changes && users.get(used) === 1 ? trees.get(used) : undefined;
      if (!inner || inner.operands.length - 1 > room)
        return { text: isColumn(used) ? '#' : '?', operands: [used] };
      room -= inner.operands.length - 1;
      users.delete(used);
      return inner;
    });
    // One order for what commutes, so that fewer trees differ.
    if ('+*'.includes(operator) && sides[0].text < sides[1].text) sides.reverse();
    const [a, b] = sides;
    trees.set(statement, {
      text: `(${a.text} ${operator} ${b.text})`,
      operands: [...a.operands, ...b.operands],
    });
  }

  for (const [statement, { text, operands }] of trees) {
    let k = 0;
    statement.code = `$0 = ${text.replace(/[#?]/g, () => `$${++k}`)};`;
    statement.uses = operands;
  }
  return { statements: statements.filter((statement) => users.has(statement)), outputs };
}
