import type { Netlist } from '../../lower/netlist.js';
import { folded } from '../fold.js';
import type { OutputFile } from '../writer.js';
import { emitConstants } from './constants.js';
import { emitDescription } from './description.js';
import { emitInstructions } from './instructions.js';
import { emitModel } from './model.js';
import { emitNames } from './names.js';
import { startFile, stringLiteral } from './syntax.js';
import { emitTestbench } from './testbench.js';

function emitIndex(netlist: Netlist): OutputFile {
  const out = startFile(netlist, 'the chip, ready to put on a board.');
  out.gap();
  out.line(
    "import type { Chip, WithNames } from 'stnsim/contract';",
    "import { description } from './description.js';",
    "import { instructions } from './instructions.js';",
    "import { Model } from './model.js';",
    "import type { Names } from './names.js';",
    '',
    'export type { Names };',
    '',
    `export const chip: Chip & WithNames<${stringLiteral(netlist.name)}, Names> = {`,
    '  description,',
    '  instructions,',
    '  create: (wiring, observer) => new Model(wiring, observer),',
    '};',
  );
  return { path: 'index.ts', text: out.toString() };
}

/** The files of one chip's folder. */
export function emitChip(netlist: Netlist): OutputFile[] {
  return [
    emitIndex(netlist),
    emitConstants(netlist),
    emitDescription(netlist),
    emitInstructions(netlist),
    emitModel(netlist),
    emitNames(netlist),
    emitTestbench(netlist),
  ].map(({ path, text }) => ({ path, text: folded(text) }));
}
