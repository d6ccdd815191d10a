import type { Dataflow } from '../../dataflow.js';
import type { Problems } from '../../diagnostics/problems.js';
import type { Form, Statement } from '../../form.js';
/** Two transfers to one register on one edge, unless they are in different branches. */
export function checkDoubleTransfers(form: Form, flow: Dataflow, problems: Problems): void {
  const written = (body: readonly Statement[]): Map<string, Statement> => {
    const all = new Map<string, Statement>();
    for (const statement of body) {
      const own = new Map(flow.branchesOf(statement).flatMap((branch) => [...written(branch)]));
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
    const byEdge = new Map<string, Statement[]>();
    for (const process of form.processes.filter((process) => (process.bus ?? bus.name) === bus.name)) {
      for (const { direction, name } of process.edges)
        byEdge.set(`${direction} ${name}`, [...(byEdge.get(`${direction} ${name}`) ?? []), ...process.body]);
    }
    for (const body of byEdge.values()) written(body);
  }
}
