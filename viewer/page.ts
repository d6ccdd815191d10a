// What every page shares: the frame, the colours and the type.

const THEME = `
:root {
  color-scheme: light dark;
  --page: light-dark(#e9ecef, #0b0e12);
  --panel: light-dark(#ffffff, #13181e);
  --raised: light-dark(#f5f7f9, #191f27);
  --line: light-dark(#d6dbe1, #2a323d);
  --grid: light-dark(#edf0f3, #1d242d);
  --text: light-dark(#1b232c, #dde4ec);
  --dim: light-dark(#5f6c7a, #8a97a7);
  --accent: light-dark(#0b62d6, #62aaff);
  --good: light-dark(#0d7d52, #46cf94);
  --error: light-dark(#cc2936, #ff7078);
  --warning: light-dark(#a35f00, #f2b544);
  --note: light-dark(#0a7590, #55c5dc);
  --violet: light-dark(#7443c9, #b79aff);
  --pink: light-dark(#bf2c80, #ff85c2);
  --sans: system-ui, "Segoe UI", Lato, sans-serif;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
:root[data-theme="light"] { color-scheme: light; }
:root[data-theme="dark"] { color-scheme: dark; }
* { box-sizing: border-box; scrollbar-width: thin; scrollbar-color: var(--line) transparent; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--text); font: 13px/1.4 var(--sans); }
h1, h2, p { margin: 0; }
.top { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 12px; min-height: 42px; flex: none; padding: 6px 14px;
  white-space: nowrap; background: var(--panel); border-bottom: 1px solid var(--line); }
.top h1 { font-size: 14px; overflow: hidden; text-overflow: ellipsis; }
.brand { font: 700 13px var(--mono); color: var(--accent); padding-right: 12px; border-right: 1px solid var(--line); }
.panel { background: var(--panel); border: 1px solid var(--line); border-radius: 6px; overflow: hidden; min-width: 0; }
.panel > header { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 8px; min-height: 32px; flex: none;
  padding: 4px 10px; white-space: nowrap; background: var(--raised); border-bottom: 1px solid var(--line); }
h2 { font-size: 11px; letter-spacing: .06em; text-transform: uppercase; color: var(--dim); }
.grow { flex: 1; }
.dim { color: var(--dim); }
.mono { font: 11.5px/1.5 var(--mono); }
.badge { padding: 1px 8px; border-radius: 10px; font-size: 11.5px; font-weight: 600; white-space: nowrap;
  color: var(--tone); background: color-mix(in srgb, var(--tone) 13%, transparent); }
.good { --tone: var(--good); } .error { --tone: var(--error); }
.warning { --tone: var(--warning); } .note { --tone: var(--note); }
`;

/** Nothing may be fetched. Blobs carry the chip's model, which the page unpacks for itself. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' blob:; style-src 'unsafe-inline'; img-src data:";

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function counted(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : nouns}`;
}

/** A whole HTML file. `title` is text; `style` and `body` are markup. */
export function page(title: string, style: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)} · stnsim</title>
<link rel="icon" href="data:,">
<style>${THEME}${style}</style>
</head>
<body>
${body}
</body>
</html>
`;
}
