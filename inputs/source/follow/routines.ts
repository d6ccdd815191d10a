import { type CallRole, isOtherDevice, isPort, isTableMacro, pinAmong, roleOf } from '../names.js';
import { type CallNode, type CodeClause, type CodeTerm, contains, type Routine } from '../parse/syntax.js';

/** What the user can say that a name is. */
export const TAKEN_ROLES = ['command', 'data', 'byte', 'delay-ms', 'delay-us', 'reset', 'nothing'] as const;
export type TakenRole = (typeof TAKEN_ROLES)[number];

/** Some calls that sound as if they send only move a pin, as `dc.write(0)` and a helper's `LCD_WR(1)` do. */
export function movesPin({ name, owner, args }: CallNode, isInHelper: boolean): boolean {
  const isPlain = roleOf(name) === 'send';
  const isLevel = args.length === 1 && args[0].is === 'number' && args[0].value < 2;
  const isWeak = !/write|send|transfer|transmit|spi|byte/i.test(name);
  if (isPlain && isWeak && isLevel && isInHelper) return true;
  return pinAmong(isPlain || (isWeak && isLevel) ? [...owner, name] : owner) !== undefined;
}

/** The functions and tables of a paste, and what can be told of them without following them. */
export class Routines {
  private readonly byName = new Map<string, Routine[]>();
  private readonly sends = new Map<CodeTerm | CodeClause, boolean>();
  private depth = 0;

  constructor(
    readonly all: readonly Routine[],
    private readonly taken: ReadonlyMap<string, TakenRole>,
  ) {
    for (const routine of all)
      for (const name of [routine.name, routine.builds ?? []].flat())
        this.byName.set(name, [routine, ...this.named(name).slice(0, 8)]);
  }

  named(name: string): Routine[] {
    return this.byName.get(name) ?? [];
  }

  /** The definitions that a call may mean. `SPI.begin()` never means the paste's own `begin`. */
  meantBy({ name, owner }: CallNode): Routine[] {
    const last = owner.at(-1) ?? '';
    return isPort(last) || isOtherDevice(last) || pinAmong([last]) ? [] : this.named(name);
  }

  takenFor({ name, owner }: CallNode): TakenRole | undefined {
    return this.taken.get(`${owner.at(-1)}.${name}`) ?? this.taken.get(name);
  }

  roleOf(call: CallNode): CallRole | undefined {
    const taken = this.takenFor(call);
    if (taken) return taken === 'nothing' ? undefined : taken === 'byte' ? 'send' : (taken.split('-')[0] as CallRole);
    return call.owner.some(isOtherDevice) ? undefined : roleOf(call.name);
  }

  /** Whether any byte could come of this code. */
  maySend(code: CodeTerm | CodeClause | undefined): boolean {
    if (!code) return false;
    if (!this.sends.has(code)) {
      // A function that calls itself meets this answer, which ends the recursion.
      this.sends.set(code, false);
      const answer = ++this.depth > 20 || contains(code, (node) => this.isSending(node));
      this.depth--;
      this.sends.set(code, answer);
    }
    return this.sends.get(code) === true;
  }

  private isSending(node: CodeTerm | CodeClause): boolean {
    if (node.is === 'name') return this.named(node.name)[0]?.body.is === 'table';
    if (node.is !== 'call') return node.is === 'table';
    const role = this.roleOf(node);
    const isNamed = node.args.length > 0 && (role === 'command' || role === 'data' || role === 'send');
    return (
      (isNamed && !movesPin(node, true)) ||
      isTableMacro(node.name) ||
      this.meantBy(node).some(({ body }) => this.maySend(body))
    );
  }
}
