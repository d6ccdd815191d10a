import type { Finding } from '../../../sim/findings/findings.js';

/** Messages name the command's flags. These are the fields that do the same job here. */
const FIELDS: readonly (readonly [RegExp, string])[] = [
  [/--bus (\S+) --map '?([^'\n]+)'?/g, '$2, on the $1 bus.'],
  [/give --bus or --map \S+=\w+/g, 'choose the bus under Board, or the signals under Pins'],
  [/--define ([\w.]+=\w+)/g, '$1 in the Define field'],
  [/--take ([\w.]+=\w+)/g, '$1 in the Take field'],
  [/--function ([\w.]*\w)(?=[ .,]|$)/g, '$1 in the Function field'],
  [/--set (sample-rate|timescale|threshold|hysteresis|radix)\b(=\S*\w)?/g, '$1$2 under Capture settings'],
  [/--set ([\w-]+=\S*\w)/g, '$1 under Board'],
  [/--bus (8080|6800|spi\d|i2c)/g, 'the bus $1 under Board'],
  [/--map ('[^']+'|\S+=\S*[\w\]])/g, '$1 under Pins'],
  [/^--define: /, 'In the Define field, '],
  [/^--take: /, 'In the Take field, '],
  [/^--map: /, 'Under Pins, '],
  [/--init( FILE\S*\w)?/g, 'the Set-up script field under Capture settings'],
  [/--bus\b/g, 'the bus under Board'],
  [/give --save-script and add/g, 'write a bus script with'],
  [/Check the pins with stnsim signals/g, 'Check the pins'],
  [/try 'stnsim identify'/g, 'try “Identify it for me” in the Chip list'],
  [/--function\b/g, 'the Function field'],
  [/--chip\b/g, 'the Chip list'],
  [/--map\b/g, 'the Pins form'],
];

/** A message as a sentence for this page. */
export function inPageWords(message: string): string {
  const text = FIELDS.reduce((words, [flag, field]) => words.replace(flag, field), message);
  return text.replace(/^(it|the|this|there|that|a|an|no|only) /, (word) => word[0].toUpperCase() + word.slice(1));
}

export function findingInPageWords(finding: Finding): Finding {
  return { ...finding, message: inPageWords(finding.message), fix: inPageWords(finding.fix) };
}
