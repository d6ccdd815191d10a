// Breaks long lines of generated code. TypeScript, Verilog and C are alike enough for one way of doing it.

const WIDTH = 120;
/** A break nearer to the start of a line than this gains too little. */
const SHORTEST_PIECE = 20;
/** The operators after which a line may break, from the best place to the worst. */
const BREAKS = ['= =>', ',', ':', '?', '||', '&&', '| ^ &', '== === != !== < <= > >=', '+ -', '* / % << >>'].map(
  (row) => row.split(' '),
);
const TOKEN = /(?<!\w)'(?:[^'\\]|\\.)*'|"[^"]*"|\/\*.*?\*\/|\/\/.*|[-+*/%<>=!&|^?:]+|[\w$]+|./gsu;

/** Words that a tool takes for a directive at the start of a comment. */
export const DIRECTIVE = /^(verilator|synopsys|synthesis|pragma|cadence|ambit|lint|coverage|biome-|[@#])/i;

function foldComment(indent: string, text: string, prefix: string): string[] {
  const lines = [indent];
  for (const piece of text.match(/ *[^ ]{1,80}/gu) ?? []) {
    const last = lines[lines.length - 1];
    const word = piece.trimStart();
    if (last.length + piece.length <= WIDTH) lines[lines.length - 1] += piece;
    else lines.push(`${indent}${prefix}${DIRECTIVE.test(word) ? '… ' : ''}${word}`);
  }
  return lines;
}

/** Where to cut a line, as the text before the cut and the text after it. */
function bestCut(code: string, room: number): [string, string] | undefined {
  let best: { cost: number; end: number } | undefined;
  let depth = 0;
  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    const end = index + token.length;
    // A string literal needs room for the comma or semicolon after it.
    if (end + Number(token[0] === "'") > room) {
      if (token[0] !== "'" || (best && token.length < room - SHORTEST_PIECE)) break;
      // A long string becomes several strings joined by +. It is cut after a space if it has one, and never inside an
      // escape.
      const fitting = /^'(?:[^'\\]|\\u\w{4}|\\[^u])*/u.exec(token.slice(0, Math.max(0, room - index - 3)))?.[0] ?? '';
      const kept = /^'.+ /s.exec(fitting)?.[0] ?? fitting.replace(/[\ud800-\udbff]$/, '');
      if (kept.length > 1 && kept.length < token.length - 1)
        return [`${code.slice(0, index)}${kept}' +`, `'${code.slice(index + kept.length)}`];
      break;
    }
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    const rank = '([{'.includes(token)
      ? BREAKS.length
      : BREAKS.findIndex((row) => row.includes(token) && code[end] === ' ');
    // Cutting at an assignment only helps if the rest then fits.
    const cost = depth * 100 + (rank === 0 && code.length - end > room ? BREAKS.length : rank);
    if (rank >= 0 && end >= SHORTEST_PIECE && cost <= (best?.cost ?? Infinity)) best = { cost, end };
  }
  return best && [code.slice(0, best.end), code.slice(best.end).trimStart()];
}

function foldLine(line: string): string[] {
  if (line.length <= WIDTH) return [line];
  const text = line.trimStart();
  const indent = line.slice(0, -text.length);
  if (text.startsWith('//') || text.startsWith('/*')) return foldComment(indent, text, text[1] === '/' ? '// ' : '   ');
  const remark = [...text.matchAll(TOKEN)].find(([token]) => token.startsWith('//'));
  if (remark) return [indent + remark[0], indent + text.slice(0, remark.index).trimEnd()].flatMap(foldLine);
  const ending = text.startsWith('#define') ? ' \\' : '';
  const lines: string[] = [];
  for (let [rest, margin] = [text, indent]; ; margin = `${indent}  `) {
    const cut = margin.length + rest.length > WIDTH && bestCut(rest, WIDTH - margin.length - ending.length);
    if (!cut) return [...lines, margin + rest];
    lines.push(margin + cut[0] + ending);
    rest = cut[1];
  }
}

/** The same code with no line over 120 characters, unless one name is nearly that long. */
export function folded(code: string): string {
  return code.split('\n').flatMap(foldLine).join('\n');
}
