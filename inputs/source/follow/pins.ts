// The calls and assignments that move a pin or fill an SPI register.
import { flagOf, levelNamed, pinAmong, wordsOf } from '../names.js';
import type { AssignNode, CallNode, Labels } from '../parse/syntax.js';
import { type Argument, isSequence, type SourceValue, Unknown } from './values.js';
import type { PasteWire } from './wire.js';

const SERIAL_REGISTER = /^(SPDR\d?|SSP\d?BUF|SPI\d?(BUF|DAT|_DR)|UC[AB]\dTXBUF|SPDAT|USIDR|DR|TXDR)$/;
const DIRECTION_REGISTER = /DDR|TRIS|DIR|MODER|CR[LH12]$|SEL|REN$/;

/** A call that drives the RS or the reset pin. It returns whether this is one. */
export function drivePin(wire: PasteWire, call: CallNode, args: readonly Argument[]): boolean {
  const words = wordsOf(call.name);
  if (
    /\b(mode|init|dir|direction|config|configure|read|get|setup|pull\w*|select|toggle)\b|^pin$|in out$/.test(words) &&
    !(call.name === 'init' && call.keys.includes('value')) &&
    args.length > 0
  )
    return false;
  const isPinCall = /gpio|digital|\bpin\b|\b(bits?|sbi|cbi|output|port|pad)\b|(set|clr|clear)bit/.test(words);
  const own = pinAmong([...call.via, ...call.owner]) ?? (isPinCall ? undefined : pinAmong([call.name]));
  const found = own ?? (isPinCall ? pinAmong([...args.flatMap(({ labels }) => labels), call.name]) : undefined);
  if (!found) return isPinCall;
  if (found.pin === 'other') return true;
  const last = args.at(-1);
  const takesLevel =
    last &&
    !/\b(bits?|low|high|clr|clear|sbi|cbi|reset output|set output)\b|clrbit|setbit/.test(
      words.replace('write bit', 'write').replace('bit write', 'write'),
    );
  const isLevel = takesLevel && (found.name === call.name || !last.labels.includes(found.name));
  const nameLevel = (names: Labels): number | undefined => names.map(levelNamed).find((level) => level !== undefined);
  const level = !isLevel
    ? nameLevel([call.name, ...call.via])
    : typeof last.value === 'number' && (last.value < 2 || !/\bset$/.test(words))
      ? Number(last.value !== 0)
      : nameLevel([
          ...(last.value instanceof Unknown ? last.labels.filter((label) => /^[A-Z]/.test(label)) : []),
          ...call.via,
        ]);
  wire.setPin(found.pin, found.name, level, call.line);
  return true;
}

/** An assignment to something that the paste does not declare: a pin, a port or an SPI register. */
export function writeRegister(
  wire: PasteWire,
  { operator, target, targetLabels, valueLabels, line }: AssignNode,
  value: SourceValue,
  isPython: boolean,
): void {
  const name = target.is === 'name' || target.is === 'member' ? target.name : '';
  if (
    isSequence(value) ||
    (isPython && name !== 'value') ||
    targetLabels.some((label) => DIRECTION_REGISTER.test(label) && !pinAmong([label]))
  )
    return;
  if (!operator && SERIAL_REGISTER.test(name)) {
    wire.send(value, name, line);
    return;
  }
  // A display on a memory bus has an address for each kind of byte. In a helper, such a name is only the data port.
  const kind = !operator && /^[A-Z\d]+_[A-Z_]+$/.test(name) && !wire.calls.at(-1)?.isHelper ? flagOf(name) : undefined;
  if (kind) {
    wire.within({ name, line, kind: wire.rs ? undefined : kind, isHelper: true, argumentCount: 1 }, () =>
      wire.send(value, name, line),
    );
    return;
  }
  const byRegister = /^(BS?RR[HL]?|P[CS]OR|\w*(SET|CLR))$/.test(name) ? levelNamed(name) : undefined;
  const byMask = operator === '|' ? 1 : operator === '&' ? 0 : byRegister;
  const found = pinAmong(byMask === undefined ? targetLabels : [...valueLabels, ...targetLabels]);
  if (
    !found ||
    found.pin === 'other' ||
    (target.is === 'member' && !isPython && byMask === undefined && /^_?[a-z_]+$/.test(name))
  )
    return;
  // The upper half of an STM32's BSRR clears pins, and only a macro's name shows that.
  const level =
    (name === 'BSRR' ? levelNamed(found.name) : undefined) ??
    byMask ??
    (typeof value === 'number' ? Number(value !== 0) : undefined);
  wire.setPin(found.pin, found.name, level, line);
}
