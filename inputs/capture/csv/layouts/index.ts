import type { TableHead } from '../table-head.js';
import { signalTapLayout, vivadoLayout } from './fpga.js';
import { type Layout, type LayoutReader, plainHeadings } from './layout.js';
import { oscilloscopeLayout, sideBySideLayout, startsWithTimes } from './oscilloscope.js';

const digilentLayout: LayoutReader = (head) => {
  if (!head.above.some(([first]) => /^#digilent/i.test(first))) return undefined;
  const headings = plainHeadings(head);
  return {
    format: 'Digilent CSV',
    // The raw export has one word for all the pins.
    headings: headings.length === 1 ? [{ text: 'Data[31:0]', radix: 10 }] : headings,
    hasUnmarkedBuses: true,
  };
};

const READERS = [vivadoLayout, signalTapLayout, digilentLayout, sideBySideLayout, oscilloscopeLayout];

export function layoutOf(head: TableHead, givenRate?: number): Layout {
  for (const read of READERS) {
    const layout = read(head, givenRate);
    if (layout) return layout;
  }
  const headings = plainHeadings(head);
  const hasSigrokTimes = head.headings.length === 0 && headings.length === head.channelNames.length + 1;
  const hasTimes = headings.some(({ time }) => time);
  if (hasSigrokTimes) headings[0] = { text: '', time: { bySigrok: true } };
  else if (!hasTimes && startsWithTimes(head)) headings[0] = { text: '', time: {} };
  // This heading shows that Saleae Logic wrote the file, and it writes X where it recorded nothing.
  return { format: 'CSV', headings, unknownIsGap: /^time ?\[s\]$/i.test(headings[0].text) };
}
