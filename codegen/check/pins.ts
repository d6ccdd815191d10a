import type { Bus, DeclaredPin } from '../declarations.js';
import type { Span } from '../diagnostics/source.js';
import type { PinBits } from '../language/expression.js';
import { unsigned } from '../language/types.js';
import { LIMITS } from '../limits.js';
import { checkFraming, type FramingKeys } from './framing.js';
import type { Item } from './item.js';
import { declareRoles, type RoleUse } from './roles.js';
import type { Scope } from './scope.js';

/** What the compiler needs to know of a bus protocol. The simulator's protocols supply these facts. */
interface ProtocolFacts extends Pick<Bus, 'takesOldData' | 'burst'> {
  readonly roles: Readonly<
    Record<string, { readonly idle: number; readonly job: string; readonly usual?: string; readonly alias?: string }>
  >;
  readonly keys?: FramingKeys;
  readonly strobes: readonly string[];
}

export type Protocols = Readonly<Record<string, ProtocolFacts>>;

function declareBits(pin: PinBits, at: Span, scope: Scope, name = pin.name): void {
  scope.pins.set(name, pin);
  scope.declare(name, at, (used) => ({ op: 'pin', pin, type: unsigned(pin.width), at: used }));
}

/** Whether the chip works out this pin's level, which makes the name a wire. */
export function hasLevel(item: Item): boolean {
  return item.child('level') !== undefined || (item.child('drive') !== undefined && item.text('role') !== 'data');
}

function needRole(spec: Item, role: DeclaredPin['role']): void {
  if (spec.items('pins').some((pin) => pin.text('role') === role && pin.text('kind') === 'input')) return;
  spec.problems.add(spec.at, `no input pin has 'role: ${role}'`, 'Add one under pins, or extend a chip that has it.');
}

export function declarePins(spec: Item, scope: Scope): DeclaredPin[] {
  let nextBit = 0;
  const pins = scope.problems.each(spec.items('pins'), (item): DeclaredPin => {
    const kind = item.need('kind').scalar.text as DeclaredPin['kind'];
    const role = item.text('role') as DeclaredPin['role'];
    const active = role === 'select' ? Number(item.need('active').scalar.text) : undefined;
    const clock = item.child('clock')?.scalar;
    if (kind === 'output') item.need('level');
    const printed = item.child('printed-as')?.scalar;
    if (printed && (kind !== 'input' || hasLevel(item)))
      scope.problems.fail(
        printed.at,
        'only a plain input can be printed under another name',
        'Rename its key instead.',
      );
    const pin: DeclaredPin = {
      ...item.cited,
      ...(printed && printed.text !== item.name && { name: printed.text, alias: item.name }),
      kind,
      role,
      active,
      doc: item.text('doc') ?? '',
      bit: kind === 'input' ? nextBit : -1,
      width: item.number('width') ?? 1,
      idle: item.number('idle') ?? (active === 0 || role === 'reset' ? 1 : 0),
      clock: clock && item.oneOf(clock, spec.names('settings'), 'setting'),
    };
    if (kind !== 'input') return pin;
    nextBit += pin.width;
    if (nextBit > LIMITS.inputBits)
      scope.problems.add(item.at, `a chip can have at most ${LIMITS.inputBits} input bits`);
    const bits = { name: pin.name, bit: pin.bit, width: pin.width };
    if (hasLevel(item)) scope.pins.set(pin.name, bits);
    else declareBits(bits, item.at, scope);
    if (pin.alias) declareBits(bits, item.at, scope, pin.alias);
    return pin;
  });
  needRole(spec, 'reset');
  return pins;
}

/** The buses, whose roles become other names for pins. */
export function declareBuses(spec: Item, pins: readonly DeclaredPin[], protocols: Protocols, scope: Scope): Bus[] {
  const bitOf = new Map(
    pins
      .filter(({ kind }) => kind === 'input')
      .flatMap((pin) => [pin, { ...pin, name: pin.alias ?? pin.name }])
      .flatMap(({ name, bit, width }) =>
        Array.from({ length: width }, (_, index) => [width > 1 ? name + index : name, bit + index] as const),
      ),
  );
  const strapNames = pins.filter(({ kind }) => kind === 'strap').map(({ name }) => name);
  const uses: RoleUse[] = [];
  const buses = scope.problems.each(spec.items('buses'), (item): Bus => {
    const protocol = item.oneOf(item.need('protocol').scalar, Object.keys(protocols), 'protocol');
    const { burst, strobes, takesOldData, roles: known } = protocols[protocol];
    const roles = Object.keys(known).map((role) => {
      const entry = item.need('roles').need(role);
      const bit = bitOf.get(item.oneOf(entry.scalar, bitOf.keys(), 'input pin')) as number;
      uses.push({ role: role.replace('/', ''), bus: item.name, bit, at: entry.at });
      return [role, bit] as const;
    });
    if (!Object.values(known).some(({ job }) => job === 'data')) needRole(spec, 'data');
    const isDriven = spec.items('pins').some((pin) => pin.text('role') === 'data' && pin.child('drive'));
    return {
      ...item.cited,
      protocol,
      burst,
      takesOldData,
      isWriteOnly: isDriven ? undefined : true,
      strobes: Object.fromEntries(strobes.map((role) => [role, known[role].idle])),
      roles: Object.fromEntries(roles),
      roleAliases: Object.values(known).flatMap(
        ({ alias, usual }) => `${alias ?? ''} ${usual ?? ''}`.match(/\S+/g) ?? [],
      ),
      dataBit: roles.find(([role]) => known[role].job === 'data')?.[1],
      straps: Object.fromEntries(
        item
          .items('straps')
          .map((strap) => [item.oneOf(strap.key, strapNames, 'strap pin'), Number(strap.scalar.text)]),
      ),
      ...checkFraming(spec, item, protocols[protocol].keys),
    };
  });
  declareRoles(uses, scope);
  return buses;
}
