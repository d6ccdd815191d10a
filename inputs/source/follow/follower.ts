import { MAX_CALL_DEPTH, MAX_LIST_LENGTH } from '../limits.js';
import { type ByteKind, type CallRole, flagOf, isHandle, isTableMacro, pinAmong, roleOf } from '../names.js';
import { type CallNode, contains, type Routine } from '../parse/syntax.js';
import type { PasteVariable } from './evaluator.js';
import { FlowFollower } from './flow.js';
import { libraryCall } from './library.js';
import { drivePin } from './pins.js';
import { movesPin } from './routines.js';
import { frameI2c, sendArguments, tableMacro, wait } from './sending.js';
import { type Argument, isSequence, itemsOf, type SourceValue, sequenceOf, stored, Unknown } from './values.js';

const DELAY_UNITS = new Map([
  ['delay-ms', 1e9],
  ['delay-us', 1e6],
]);
const isKind = (role?: CallRole): role is ByteKind => role === 'command' || role === 'data';

/** Follows calls: into the paste's own functions, and by their names where it has none. */
export class PasteFollower extends FlowFollower {
  private readonly open: Routine[] = [];

  /** Follows a function that nothing in the paste calls, so its parameters have their defaults or no value. */
  start(routine: Routine): void {
    const { name, line } = routine;
    this.wire.within({ name, line, isHelper: false, argumentCount: 0 }, () => this.enter(routine, [], []));
  }

  private enter(routine: Routine, args: readonly SourceValue[], keys: CallNode['keys']): SourceValue {
    const { name, parameters, hasRest, body, line } = routine;
    if (this.open.length >= MAX_CALL_DEPTH) {
      this.record.doubt(line, `${name} was not followed, as calls nest deeper than the limit of ${MAX_CALL_DEPTH}.`);
      return Unknown.resultOf(name);
    }
    const placed = args.filter((_, index) => !keys[index]);
    const variables = parameters.map(({ name, type, sizes, value }, index): [string, PasteVariable] => {
      const passed =
        hasRest && index === parameters.length - 1
          ? sequenceOf(placed.slice(index))
          : (args[keys.indexOf(name)] ?? placed[index]);
      const own = passed ?? this.setting.given.get(name) ?? (value ? this.value(value) : new Unknown(name));
      return [name, { value: stored(own, type), type: sizes.length > 0 ? '*' : type }];
    });
    const { locals } = this;
    this.locals = new Map(variables);
    this.open.push(routine);
    this.record.followed.add(name);
    const result = this.follow(body)?.value;
    this.open.pop();
    this.locals = locals;
    return result ?? Unknown.resultOf(name);
  }

  protected call(call: CallNode): SourceValue {
    const { name, line } = call;
    const { wire, routines, record } = this;
    const unknownResult = Unknown.resultOf(name);
    const args = call.args.flatMap((term, index): Argument[] => {
      const value = this.value(term);
      const isSpread = this.setting.isPython && term.is === 'unary' && term.operator === '*' && isSequence(value);
      return (isSpread ? itemsOf(value) : [value]).map((item) => ({ value: item, labels: call.labels[index] }));
    });
    const values = args.map(({ value }) => value);
    const taken = routines.takenFor(call);
    // Python's `SPI(1)` makes an object.
    const role = this.setting.isPython && name === 'SPI' ? undefined : routines.roleOf(call);
    const meant = routines.meantBy(call).filter((routine) => !this.open.includes(routine));
    const routine = taken ? undefined : (meant.find(({ parameters }) => parameters.length === args.length) ?? meant[0]);
    if (taken === 'nothing') return unknownResult;
    if (isTableMacro(name)) {
      tableMacro(wire, call, args);
      return unknownResult;
    }
    const table = call.args
      .flatMap((term) => (term.is === 'name' ? routines.named(term.name) : []))
      .find(({ body }) => body.is === 'table');
    if (table) {
      this.start(table);
      return unknownResult;
    }
    if (!routine && !taken) {
      const result = (call.receiver ? undefined : libraryCall(name, values)) ?? this.changeList(call, values);
      if (result !== undefined) return result;
    }
    const maySend = routines.maySend(routine?.body);
    if (role === 'delay' && !maySend) wait(wire, call, args, DELAY_UNITS.get(taken ?? ''));
    else if (frameI2c(wire, call, args)) return unknownResult;
    else if (
      args.length > 0 &&
      (role === 'send' || isKind(role)) &&
      (taken || maySend || !movesPin(call, wire.calls.at(-1)?.isHelper ?? false))
    )
      return this.send(call, args, role, routine);
    else if (routine) return this.callOwn(call, args, routine, role);
    else if (
      role === 'reset' &&
      !pinAmong(call.via) &&
      values.every((value) => typeof value !== 'number') &&
      !(call.receiver && values.length > 0)
    )
      this.reset(call);
    else if (drivePin(wire, call, args)) return unknownResult;
    else if (args.length === 0 && flagOf(name)) wire.setPin('rs', name, Number(flagOf(name) === 'data'), line);
    else if (args.length === 2 && this.flagAmong(args)) return this.send(call, args, 'send');
    else
      record.passedOver.set(
        name,
        (record.passedOver.get(name) ?? 0) + Number(values.length === 1 && typeof values[0] === 'number'),
      );
    return unknownResult;
  }

  private reset({ name, line }: CallNode): void {
    this.record.take(name, 'a pulse on the reset pin');
    this.record.add({ is: 'reset', line });
  }

  /** The library functions that change a buffer. */
  private changeList(
    { name, receiver, line }: CallNode,
    [first, second, count]: readonly SourceValue[],
  ): SourceValue | undefined {
    if (/^mem(set|cpy)(_P)?$/.test(name) && isSequence(first) && second !== undefined) {
      const end = Math.min(first.items.length, typeof count === 'number' ? first.at + count : Infinity);
      this.spend(first.items.length / 16, line);
      for (let index = Math.max(0, first.at); index < end; index++)
        first.items[index] = isSequence(second)
          ? (second.items[second.at + index - first.at] ?? new Unknown(name))
          : second;
      return first;
    }
    const list = receiver && /^(append|extend|size|to_bytes)$/.test(name) ? this.value(receiver) : undefined;
    if (name === 'to_bytes' && first === 1 && list !== undefined) return sequenceOf([list]);
    if (!isSequence(list)) return undefined;
    for (const item of name === 'extend' && isSequence(first) ? itemsOf(first) : [first ?? []].flat())
      if (list.items.length < MAX_LIST_LENGTH) list.items.push(item);
    return list.items.length;
  }

  /** An argument that is a constant such as `LCD_CMD`. */
  private flagAmong(args: readonly Argument[]): { arg: Argument; kind: ByteKind; label: string } | undefined {
    const flags = args.flatMap((arg) => {
      const { value, labels } = arg;
      const label = labels.find(
        (known) => /[A-Z]/.test(known) && flagOf(known) && (this.locals === this.globals || !this.locals.has(known)),
      );
      const kind = label && flagOf(label);
      const isSmall = value instanceof Unknown || [0, 1, 2, 0x40, 0x80].includes(value as number);
      return kind && isSmall && labels.length <= 3 ? [{ arg, kind, label }] : [];
    });
    return args.length > 1 ? flags.sort((a, b) => a.label.length - b.label.length)[0] : undefined;
  }

  /** A function of the paste whose name does not say that it sends. */
  private callOwn(call: CallNode, args: readonly Argument[], routine: Routine, role?: CallRole): SourceValue {
    const { name, line } = call;
    const { wire, record } = this;
    if (this.flagAmong(args) && args.length === 2) return this.send(call, args, 'send', routine);
    const [{ rsChanges }, { bytes, events }] = [wire, record];
    const before = events.length;
    const values = args.map(({ value }) => value);
    const isPin = pinAmong([name]) !== undefined;
    const setsRs =
      !isPin &&
      args.length > 0 &&
      contains(routine.body, (node) =>
        node.is === 'assign'
          ? pinAmong([...node.targetLabels, ...node.valueLabels])?.pin === 'rs'
          : node.is === 'call' && pinAmong([...node.via, ...node.owner, ...node.labels.flat()])?.pin === 'rs',
      );
    if (
      setsRs &&
      args.length <= 2 &&
      values.every((value) => typeof value === 'number') &&
      !/init|begin|setup/i.test(name) &&
      !this.routines.maySend(routine.body)
    )
      return this.send(call, args, 'send', routine);
    const result = wire.within({ name, line, isHelper: false, argumentCount: args.length }, () =>
      this.enter(routine, values, call.keys),
    );
    if (record.bytes > bytes || wire.rsChanges > rsChanges || events.slice(before).some(({ is }) => is === 'reset'))
      return result;
    if (role === 'reset' && args.length === 0) this.reset(call);
    else if (isPin) drivePin(wire, call, args);
    return result;
  }

  private send(call: CallNode, all: readonly Argument[], role: CallRole, routine?: Routine): SourceValue {
    const { name, line } = call;
    const { wire, record } = this;
    const flag = isKind(role) && all.length > 2 ? undefined : this.flagAmong(all);
    const isI2c = /i2c|iic|writeto/i.test(name) && typeof flag?.arg.value === 'number';
    const args = all.filter((arg) => isI2c || arg !== flag?.arg);
    const kind = flag?.kind ?? (isKind(role) ? role : call.via.map(roleOf).find(isKind));
    const isForced = kind !== undefined && this.routines.takenFor(call) !== undefined;
    const open = {
      name: flag ? `${name}(${flag.label})` : name,
      line,
      kind,
      isForced,
      isHelper: true,
      argumentCount: args.length,
    };
    return wire.within(open, () => {
      const [{ bytes }, before] = [record, record.events.length];
      const { lastItem, offered, rs } = wire;
      // Without the flag's value, the helper's own test of it cannot be followed.
      const isFollowed = routine && !(flag?.arg.value instanceof Unknown);
      const result = isFollowed
        ? this.enter(
            routine,
            all.map(({ value }) => value),
            call.keys,
          )
        : Unknown.resultOf(name);
      const isPair =
        args.length === 2 && args.every(({ value }) => !isSequence(value)) && !args[0].labels.some(isHandle);
      // A helper that has a flag, and whose pin went unrecognised, is read like one that was not pasted.
      const isUndecided =
        isPair &&
        record.bytes === bytes + 1 &&
        record.events.slice(before).some((event) => event.is === 'byte' && !event.kind);
      if (record.bytes > bytes && !isUndecided) return result;
      if (isFollowed && !isUndecided && (this.routines.maySend(routine.body) || wire.offered > offered)) return result;
      // The function moves the bits itself. Its pauses between them do not count as waits.
      record.events.length = before;
      record.bytes = bytes;
      wire.lastItem = lastItem;
      wire.asAtLastUse(rs, () => sendArguments(wire, call, args, kind !== undefined, this.setting.isPython));
      return result;
    });
  }
}
