import type { Chip, Dialect } from '../../../sim/contract.js';
import { InputError, type Place, quote } from '../../../sim/text/input-error.js';
import type { WorkbenchAssets } from '../messages.js';

/** The chips that the page carries. Each is compiled when it is first wanted. */
export class ChipShelf {
  private readonly modules = new Map<string, Promise<unknown>>();

  constructor(readonly assets: WorkbenchAssets) {}

  entry(wanted: string, place?: Place): WorkbenchAssets['chips'][number] {
    const found = this.assets.chips.find(({ name, aliases }) => [name, ...aliases].includes(wanted.toLowerCase()));
    if (found) return found;
    throw new InputError(`This page has no chip ${quote(wanted)}. Choose one from the Chip list.`, place);
  }

  async chip(name: string, place?: Place): Promise<Chip> {
    return (await this.load<{ chip: Chip }>(this.entry(name, place).code)).chip;
  }

  /** The chips that listen to a capture whose own chip is not known. */
  listeners(): Promise<Chip[]> {
    return Promise.all(this.assets.listeners.map((name) => this.chip(name)));
  }

  async dialects(): Promise<readonly Dialect[]> {
    return (await this.load<{ dialects(): readonly Dialect[] }>(this.assets.catalogue)).dialects();
  }

  private load<Exports>(code: string): Promise<Exports> {
    if (!this.modules.has(code))
      this.modules.set(code, import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))));
    return this.modules.get(code) as Promise<Exports>;
  }
}
