// Undoes what forums, word processors and code viewers do to code. Every line keeps its number.

export type SourceLanguage = 'c' | 'python';

const FENCE = /^\s*(```|~~~)[\w+# -]*$/;
const LINE_NUMBER = /^\s*(\d{1,5})(?:[.:)]| ?\||(?=\s|$))/;
/** What a terminal leaves in copied text. */
const COLOUR_CODE = /\p{Cc}\[[\d;]*m/gu;
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };

/** With whole pairs of fences, what lies outside them is prose, unless it ends as a statement does. */
function withoutFences(lines: string[]): string[] {
  const isPaired = lines.filter((line) => FENCE.test(line)).length % 2 === 0;
  let isCode = !isPaired || !lines.some((line) => FENCE.test(line));
  return lines.map((line) => {
    if (!FENCE.test(line)) return isCode || /^\s*#define\b|[;{}]\s*(\/[/*].*)?$/.test(line) ? line : '';
    if (isPaired) isCode = !isCode;
    return '';
  });
}

/** Numbers at the start of lines are line numbers if most lines have one and they count up. */
function withoutLineNumbers(lines: string[]): string[] {
  const numbers = lines.flatMap((line) => LINE_NUMBER.exec(line)?.[1] ?? []).map(Number);
  const rising = numbers.filter((number, index) => [1, 2].includes(number - numbers[index - 1])).length;
  if (rising === 0 || (rising + 1) * 2 < lines.filter((line) => line.trim()).length) return lines;
  return lines.map((line) => line.replace(LINE_NUMBER, (number) => ' '.repeat(number.length)));
}

export function cleanPaste(text: string): string {
  const lines = text
    .replace(/\r\n?/g, '\n')
    .replace(/[\uff01-\uff5e\u3000\u00a0]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\ufeff\u200b]/g, '')
    .replace(COLOUR_CODE, '')
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/[–−]/g, '-')
    .replace(/\b0[×х]/g, '0x')
    .replace(/&(lt|gt|amp|quot|nbsp);/g, (_, name: string) => ENTITIES[name])
    .replace(/\[\/?code(=\w+)?\](?![;,)])|<\/?(pre|code)>/gi, '')
    .split('\n')
    .map((line) => line.trimEnd().replace(/^(>>>|\.\.\.) |^(> ?)+(?![>=])/, ''));
  return withoutLineNumbers(withoutFences(lines)).join('\n');
}

/** The start of a C function or table. It settles a paste of one line, whose end may show nothing. */
const C_DECLARATION =
  /^(?!(?:def|class|for|while|if|elif|with|return|yield|lambda) )\w+[ *]+[\w *:]+(\([^()]*\)|\[\w*\][\w ]*=)\s*\{/;

export function languageOf(code: string): SourceLanguage {
  const lines = code.split('\n').map((line) => line.trim().slice(0, 300));
  const count = (sign: RegExp): number => lines.filter((line) => sign.test(line)).length;
  const c = count(
    /^#\s*(define\s+[A-Z_]|include\s*[<"])|^#(define|if|endif)|^\/[/*]|^[^#]*[;{][\s}]*(\/[/*].*)?$|^[^#]*[,)]\s*\/[/*]/,
  );
  const python = count(
    /^(def|class|for|while|if|with) [^;]*:\s*(#.*)?$|^(import|from) \w|\bself\.|= *const\(|\bb['"]\\x/,
  );
  const declarations = count(C_DECLARATION);
  if (declarations > 0 && declarations >= python) return 'c';
  return python * 2 >= c ? 'python' : 'c';
}
