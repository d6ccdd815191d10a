import { hex } from '../../sim/text/quantities.js';

/** A script's bytes as `cmd ae 81 data 00*4`, with any reset after the first. */
export function trafficOf({ statements }) {
  const words = [];
  let kind = '';
  for (const statement of statements.slice(1)) {
    if (statement.kind === 'wait') continue;
    if (statement.kind !== kind) words.push([statement.kind, 1]);
    kind = statement.kind;
    for (const [byte, count] of statement.runs ?? []) {
      if (kind === 'data' && words.at(-1)[0] === hex(byte)) words.at(-1)[1] += count;
      else if (kind === 'data') words.push([hex(byte), count]);
      else words.push(...Array(count).fill([hex(byte), 1]));
    }
  }
  return words.map(([word, count]) => (count > 1 ? `${word}*${count}` : word)).join(' ');
}

export const warningsOf = ({ remarks = [] }) =>
  remarks.filter(({ severity }) => severity === 'warning').map(({ line, message }) => `${line}: ${message}`);
