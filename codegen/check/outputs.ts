import type { Output } from '../declarations.js';
import type { Body, Type } from '../language/expression.js';
import { whole } from '../language/types.js';
import { checkExpression } from './expressions.js';
import type { Item } from './item.js';
import { declareLets } from './lets.js';
import { needBit, needCount, needUnsigned } from './operands.js';
import { named, type Scope } from './scope.js';

/** SEG data is at most four bits. COM data is one: whether the row is selected. */
const MAX_DATA = { SEG: 15, COM: 1 };

export function checkOutput(spec: Item, name: 'SEG' | 'COM', scope: Scope): Output {
  const { problems } = scope;
  const item = spec.need('outputs').need(name);
  const body = (key: string, local: string, type: Type): Body => {
    const inner = scope.inner();
    inner.declare(local, item.at, named(local, 'local', type));
    const lets = declareLets(item, inner);
    return { value: checkExpression(item.need(key).scalar, inner), lets };
  };
  const count = needCount(checkExpression(item.need('count').scalar, scope), 2, 1024, problems);
  const data = body('data', 'n', whole(0, count - 1));
  const { max } = needUnsigned(data.value, problems);
  if (max > MAX_DATA[name])
    problems.fail(data.value.at, `${name} data can be ${max} here, and must be at most ${MAX_DATA[name]}`);
  const defined = item.child('defined') && body('defined', 'n', whole(0, count - 1));
  if (defined) needBit(defined.value, problems);
  const level = body('level', 'data', whole(0, max));
  if (level.value.type.kind !== 'level')
    problems.fail(level.value.at, 'expected a level', "Each branch must give 'V0'..'V4' or 'VSS'.");
  const scan = spec.names('scan');
  const latch = item.list('latch').map((process) => item.oneOf(process, scan, 'scan process'));
  if (name === 'COM' && latch.length > 0) problems.fail(item.need('latch').at, 'only SEG can have a latch');
  return { ...item.cited, count, data, defined, level, latch };
}

/** Unless the spec says otherwise, a chip has an icon row if its rows do not exactly fill its RAM pages. */
export function hasIconRow(spec: Item, { count }: Output, ramPages: number): boolean {
  const item = spec.need('outputs').need('COM');
  return item.child('icon-row') ? item.flag('icon-row') : count !== 8 * ramPages;
}
