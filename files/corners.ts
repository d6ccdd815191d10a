// Whether a line of a stimulus corner can be played. The compiler cannot read bus scripts, so it is handed this.
import type { Playable } from '../codegen/check/stimulus.js';
import { didYouMean } from '../codegen/diagnostics/suggestion.js';
import { PROTOCOLS } from '../sim/buses/index.js';
import { COMMON_ROLES } from '../sim/buses/roles.js';
import { parseScript, type ScriptStatement } from '../sim/script/parse.js';
import { InputError, quote } from '../sim/text/input-error.js';

function checkSend({ instruction: name, fields }: ScriptStatement & { kind: 'send' }, chip: Playable): void {
  const instruction = chip.instructions.find((known) => known.name === name);
  if (!instruction) {
    const names = chip.instructions.map((known) => known.name);
    throw new InputError(`there is no instruction ${quote(name)}. ${didYouMean(name, names)}`);
  }
  for (const field of instruction.fields) {
    const value = fields[field.name.toLowerCase()];
    if (!Number.isInteger(value) || value < 0 || value >= 2 ** field.width)
      throw new InputError(`${name} needs the field ${field.name}, from 0 to ${2 ** field.width - 1}.`);
  }
}

/** Every name that a pin has on some bus. */
function pinNamesOf({ pins, buses, selects }: Playable): string[] {
  const roles = buses.flatMap(({ protocol }) => Object.entries(PROTOCOLS[protocol as keyof typeof PROTOCOLS].roles));
  const own = pins
    .filter(({ kind }) => kind === 'input')
    .flatMap(({ name, alias, role, width }) =>
      [name, alias ?? name, role ? COMMON_ROLES[role].name : name].flatMap((each) => [
        each,
        ...Array.from({ length: width > 1 ? width : 0 }, (_, bit) => each + bit),
      ]),
    );
  return [...new Set([...own, ...roles.flatMap(([name, { alias }]) => [name, alias ?? name]), ...selects])];
}

function checkPins({ levels }: ScriptStatement & { kind: 'pin' }, chip: Playable): void {
  const plain = (name: string): string => name.toUpperCase().replace(/^\//, '');
  const names = pinNamesOf(chip);
  // A slave's select is there only on a board that has one.
  for (const [name] of levels)
    if (!/^slave\./i.test(name) && !names.some((known) => plain(known) === plain(name)))
      throw new InputError(`there is no pin ${quote(name)}. ${didYouMean(name, names)}`);
}

/** Why the line cannot be played on this chip, as sentences, if it cannot. */
export function faultInLine(line: string, chip: Playable): string | undefined {
  try {
    for (const statement of parseScript(line, 'corner').statements) {
      if (statement.kind === 'send') checkSend(statement, chip);
      if (statement.kind === 'pin') checkPins(statement, chip);
    }
  } catch (error) {
    if (error instanceof InputError) return error.reason;
    throw error;
  }
}
