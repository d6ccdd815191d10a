import type { Dataflow } from '../../dataflow.js';
import type { Problems } from '../../diagnostics/problems.js';
import type { Form, Statement } from '../../form.js';

/** Refuses two transfers to one register on one edge, unless they are in different branches. */
export function checkDoubleTransfers(form: Form, flow: Dataflow, problems: Problems): void {
  const known = new Map<readonly Statement[], Map<string, Statement>>();
  const written = (body: readonly Statement[]): Map<string, Statement> => {
    const all = known.get(body) ?? new Map<string, Statement>();
    if (known.has(body)) return all;
    known.set(body, all);
    for (const statement of body) {
      const own = new Map<string, Statement>();
      for (const branch of flow.branchesOf(statement)) for (const [name, each] of written(branch)) own.set(name, each);
      if (statement.op === 'transfer') own.set(statement.register.name, statement);
      if (statement.op === 'store') own.set('RAM', statement);
      for (const [name, second] of own) {
        const first = all.get(name);
        if (first)
          problems.add(
            second.at,
            `${name} is written twice on one edge`,
            'Put the two in different branches of one if.',
            [{ at: first.at, message: 'the other transfer is here' }],
          );
        all.set(name, second);
      }
    }
    return all;
  };
  for (const bus of form.buses) {
    const byEdge = new Map<string, (readonly Statement[])[]>();
    for (const process of form.processes.filter((process) => (process.bus ?? bus.name) === bus.name)) {
      for (const edge of process.edges.map(({ direction, name }) => `${direction} ${name}`)) {
        if (!byEdge.has(edge)) byEdge.set(edge, []);
        byEdge.get(edge)?.push(process.body);
      }
    }
    for (const bodies of byEdge.values()) written(bodies.flat());
  }
}
