export type Child = Node | string | false | undefined;

/** Makes an element, as in `el('span.dim.mono', {}, text)`. Children are nodes or text, never markup. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  selector: Tag | `${Tag}.${string}`,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = selector.split('.');
  const element = Object.assign(document.createElement(tag as Tag), properties);
  element.classList.add(...classes);
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

export function button(label: string, title: string, onclick: () => void): HTMLButtonElement {
  return el('button', { type: 'button', title, onclick }, label);
}

export function panel(id: string, title: string, extras: Child[], ...body: Child[]): HTMLElement {
  return el('section.panel', { id }, el('header', {}, el('h2', {}, title), ...extras), ...body);
}

/** Brings an element into view, even from behind a tab. */
export function reveal(element: HTMLElement): void {
  element.dispatchEvent(new Event('reveal', { bubbles: true }));
  element.scrollIntoView({ block: 'nearest' });
}

/** Leaves the page alone if the text is there already. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Calls back when a pointer goes down on an element, and as it moves until it is let go. */
export function onDrag(element: HTMLElement, start: (down: PointerEvent) => (move: PointerEvent) => void): void {
  element.onpointerdown = (down) => {
    if (down.button > 1) return;
    element.setPointerCapture(down.pointerId);
    const move = start(down);
    move(down);
    element.onpointermove = move;
    element.onlostpointercapture = () => {
      element.onpointermove = null;
    };
  };
}

/** Hands text to the user as a download. */
export function saveFile(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  el('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}

export function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
}

/** Sets the part of the address after the #, without adding a step to the browser's history. */
export function setFragment(fragment: string | undefined): void {
  history.replaceState(null, '', location.href.split('#')[0] + (fragment ? `#${fragment}` : ''));
}
