import { el, onDrag } from './dom.js';

const LEAST_PIXELS = 90;
const PIXELS_PER_KEY = 24;

type Direction = 'across' | 'down';
/** What a pane holds, and how much of the room it starts with. */
export type Share = readonly [content: HTMLElement, share: number];

/** The bar between two panes. Dragging it, or the arrow keys, move space from one to the other. */
function divider(direction: Direction, before: HTMLElement, after: HTMLElement): HTMLElement {
  const isAcross = direction === 'across';
  const bar = el('div.divider', {
    role: 'separator',
    tabIndex: 0,
    ariaOrientation: isAcross ? 'vertical' : 'horizontal',
    title: 'Drag to resize, or double-click to go back',
  });
  const shares = [before, after].map(({ style }) => Number(style.flexGrow));
  const grab = (): ((pixels: number) => void) => {
    const [first, second] = [before, after].map((pane) => (isAcross ? pane.offsetWidth : pane.offsetHeight));
    const total = Number(before.style.flexGrow) + Number(after.style.flexGrow);
    return (pixels) => {
      const part = Math.max(LEAST_PIXELS, Math.min(first + second - LEAST_PIXELS, first + pixels)) / (first + second);
      before.style.flexGrow = String(total * part);
      after.style.flexGrow = String(total * (1 - part));
    };
  };
  onDrag(bar, (down) => {
    const moveBy = grab();
    return (move) => moveBy(isAcross ? move.clientX - down.clientX : move.clientY - down.clientY);
  });
  bar.onkeydown = (event) => {
    const index = (isAcross ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']).indexOf(event.key);
    if (index < 0) return;
    event.stopPropagation();
    grab()(index === 0 ? -PIXELS_PER_KEY : PIXELS_PER_KEY);
  };
  bar.ondblclick = () => {
    [before.style.flexGrow, after.style.flexGrow] = shares.map(String);
  };
  return bar;
}

/** Panes side by side, or one above another, which the user can resize. */
export function split(direction: Direction, ...panes: Share[]): HTMLElement {
  const boxes = panes.map(([content, share]) => {
    const box = el('div.pane', {}, content);
    box.style.flexGrow = String(share);
    return box;
  });
  const parts = boxes.flatMap((box, index) => (index > 0 ? [divider(direction, boxes[index - 1], box), box] : box));
  return el(`div.split.${direction}`, {}, ...parts);
}
