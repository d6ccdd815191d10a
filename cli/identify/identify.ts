import { loadDialects } from '../../files/chips.js';
import { verdictOf } from '../../inputs/identify/guess.js';
import { type ChipCandidate, rankChips } from '../../inputs/identify/rank.js';
import { printable } from '../../sim/text/decoding.js';
import { fitted } from '../layout.js';
import { openSource } from '../run/source.js';
import { print, printJson, styled } from '../terminal.js';
import { readTraffic, type TrafficSourceFlags } from './traffic.js';

/** Only this many groups are shown with their reasons. The JSON has them all. */
const GROUPS_SHOWN = 4;

/** Chips with one rank and the same reasons share an entry. */
function asText(candidates: readonly ChipCandidate[]): string[] {
  const groups = new Map<string, ChipCandidate[]>();
  for (const candidate of candidates) {
    const key = [candidate.rank, ...candidate.reasons].join();
    groups.set(key, [...(groups.get(key) ?? []), candidate]);
  }
  const shown = [...groups.values()].filter(([{ rank }], index) => rank === 1 || index < GROUPS_SHOWN);
  const rest = candidates.filter((candidate) => !shown.flat().includes(candidate));
  const nameOf = ({ chip, modelled }: ChipCandidate): string => (modelled ? chip : `${chip} (not modelled)`);
  return [
    ...shown.flatMap((group) => [
      '',
      styled('bold', `${group[0].rank}. ${group.map(nameOf).join(', ')}`),
      ...group[0].reasons.map((reason) => `   ${printable(reason)}`),
    ]),
    ...(rest.length > 0 ? ['', `Then: ${rest.map(({ chip }) => chip).join(', ')}.`] : []),
  ];
}

export async function identify(file: string, flags: TrafficSourceFlags & { readonly json?: boolean }): Promise<void> {
  const traffic = await readTraffic(openSource(file), flags);
  const candidates = rankChips(traffic, await loadDialects());
  const verdict = verdictOf(candidates);
  const { notes = [] } = traffic;
  if (flags.json) printJson({ format: 1, verdict, notes, candidates });
  else
    print(
      ...fitted([styled('bold', verdict), ...notes.map((note) => `Note: ${printable(note)}`), ...asText(candidates)]),
    );
}
