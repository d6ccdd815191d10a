import { chip as ks0741 } from '../../generated/ks0741/index.js';
import { conclude } from '../verdict/outcome.js';
import { playWith } from './trace.test-helper.js';
import { VcdWriter } from './vcd.js';

/** Plays a script, and gives its VCD as `text`. */
export function dump(script, options = {}, chip = ks0741) {
  let text = '';
  const [board, writer] = playWith(chip, script, (fresh) => new VcdWriter(fresh, (part) => (text += part), options));
  writer.finish(conclude(board).findings);
  return { board, writer, text };
}

/** Each change of a signal, as its time and its text. */
export function changes(text, name) {
  const code = text
    .split('\n')
    .map((line) => line.split(' '))
    .find((words) => words[4] === name)[3];
  let time = 0;
  return text
    .split('$enddefinitions $end\n')[1]
    .split('\n')
    .flatMap((line) => {
      if (line.startsWith('#')) time = Number(line.slice(1));
      const [value, of] = /^[brs]/.test(line) ? line.slice(1).split(' ') : [line[0], line.slice(1)];
      return of === code && !line.startsWith('#') ? [[time, value]] : [];
    });
}
