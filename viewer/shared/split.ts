import { el, onDrag } from './dom.js';

const LEAST_PIXELS = 90;
const PIXELS_PER_KEY = 24;

type Direction = 'across' | 'down';
/** What a pane holds, and how much of the room it starts with. */
export type Share = readonly [content: HTMLElement, share: number];

/** The bar between two panes. Dragging it, or the arrow keys, move room from one to the other. */
function divider(
  direction: Direction,
  panes: readonly HTMLElement[],
  onMove: (firstPart: number) => void,
): HTMLElement {
  const isAcross = direction === 'across';
  const bar = el('div.divider', {
    role: 'separator',
    tabIndex: 0,
    ariaOrientation: isAcross ? 'vertical' : 'horizontal',
    title: 'Drag to resize, or double-click to go back',
  });
  const grab = (): ((pixels: number) => void) => {
    const [first, second] = panes.map((pane) => (isAcross ? pane.offsetWidth : pane.offsetHeight));
    const both = first + second;
    return (pixels) => {
      if (both > 2 * LEAST_PIXELS) onMove(Math.max(LEAST_PIXELS, Math.min(both - LEAST_PIXELS, first + pixels)) / both);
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
  return bar;
}

/** Makes rows and columns of panes that the user can resize, and remembers their sizes by name. */
export class Splitter {
  /** The panes' shares in each split that the user has resized. */
  sizes = new Map<string, readonly number[]>();
  private readonly appliers = new Map<string, () => void>();

  constructor(private readonly onResize?: () => void) {}

  split(name: string, direction: Direction, ...panes: Share[]): HTMLElement {
    const boxes = panes.map(([content]) => el('div.pane', {}, content));
    const shares = (): readonly number[] => {
      const kept = this.sizes.get(name);
      return kept?.length === panes.length && kept.every((share) => share > 0 && share < Infinity)
        ? kept
        : panes.map(([, share]) => share);
    };
    const apply = (): void => {
      // Shares that add up to less than 1 would leave room unused, so they are given as percentages.
      const total = shares().reduce((sum, share) => sum + share);
      for (const [index, share] of shares().entries()) boxes[index].style.flexGrow = String((100 * share) / total);
    };
    const resize = (sizes: readonly number[] | undefined): void => {
      if (sizes) this.sizes.set(name, sizes);
      else this.sizes.delete(name);
      apply();
      this.onResize?.();
    };
    const dividerAfter = (index: number): HTMLElement => {
      const bar = divider(direction, boxes.slice(index, index + 2), (firstPart) => {
        const both = shares()[index] + shares()[index + 1];
        resize(shares().toSpliced(index, 2, both * firstPart, both * (1 - firstPart)));
      });
      bar.ondblclick = () => resize(undefined);
      return bar;
    };
    this.appliers.set(name, apply);
    apply();
    return el(
      `div.split.${direction}`,
      {},
      ...boxes.flatMap((box, index) => (index > 0 ? [dividerAfter(index - 1), box] : box)),
    );
  }

  restore(sizes: Splitter['sizes']): void {
    this.sizes = sizes;
    for (const apply of this.appliers.values()) apply();
  }
}
