import { saveFile } from '../../shared/dom.js';
import { exactTime } from '../model/time-text.js';
import type { Review } from '../review.js';
import { drawLanes, type Lane, stack } from './lanes.js';
import { drawRuler } from './overlays.js';
import { Pen } from './pen.js';
import type { Row } from './row.js';
import { FONT_SIZE, SvgSurface, xmlText } from './surface.js';

const WAVES_WIDTH = 900;
const RULER_HEIGHT = 23;
const SCALE_WIDTH = 46;
/** Taller than on the screen, so that the names of the levels fit at full size. */
const STAIRCASE_HEIGHT = 76;

const nameOf = ({ label, captureName }: Row): string => (captureName ? `${label} (${captureName})` : label);

function drawNames(pen: Pen, lanes: readonly Lane[]): void {
  for (const { row, top, height } of lanes) {
    const { scale = [] } = row;
    pen.use('text').text(nameOf(row), 8, top + height / 2);
    for (const [index, name] of scale.entries())
      pen
        .use('dim')
        .text(name, pen.width - pen.widthOf(name) - 5, top + 5 + (index * (height - 10)) / (scale.length - 1));
  }
  pen.use('line').box(pen.width - 1, 0, 1, pen.height);
}

/** The stretch that is on view, with its rows and markers, as a picture that stands alone. */
function svgOf(review: Review, rows: readonly Row[]): string {
  const { view, colours, document } = review;
  const lanes = stack(rows, (row) => (row.scale ? STAIRCASE_HEIGHT : row.height));
  const lanesHeight = lanes.reduce((sum, { height }) => sum + height, 0);
  const [ruler, waves] = [RULER_HEIGHT, lanesHeight].map((height) => new SvgSurface(WAVES_WIDTH, height));
  const namesWidth = Math.ceil(Math.max(...rows.map((row) => nameOf(row).length)) * waves.letterWidth) + SCALE_WIDTH;
  const names = new SvgSurface(namesWidth, lanesHeight);
  drawRuler(new Pen(ruler, view, colours), review);
  drawLanes(new Pen(waves, view, colours), review, lanes);
  drawNames(new Pen(names, view, colours), lanes);
  const [width, height] = [namesWidth + WAVES_WIDTH, RULER_HEIGHT + lanesHeight];
  const title = `${document.name}, from ${exactTime(Math.max(0, view.from))} to ${exactTime(view.to)}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"
  font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="${FONT_SIZE}">
<title>${xmlText(title)}</title>
<rect width="${width}" height="${height}" fill="${colours.panel}"/>
${ruler.placedAt(namesWidth, 0)}
${names.placedAt(0, RULER_HEIGHT)}
${waves.placedAt(namesWidth, RULER_HEIGHT)}
</svg>
`;
}

export function saveSvg(review: Review, rows: readonly Row[]): void {
  saveFile(`${review.document.name.replace(/\.\w+$/, '')}.svg`, 'image/svg+xml', svgOf(review, rows));
}
