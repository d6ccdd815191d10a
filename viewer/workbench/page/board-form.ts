import type { Setting } from '../../../sim/contract.js';
import { hex } from '../../../sim/text/quantities.js';
import type { Bench, BenchReport } from '../messages.js';
import type { FoldedForm, FormField } from './forms.js';

/** Everyone has a supply and a glass, so these come first. */
const isCommon = ({ name }: Setting): boolean => /^(vdd|vci|glass-)/.test(name);

function fieldOf(setting: Setting, value: string | number | undefined): FormField {
  const { name, doc, unit, choices } = setting;
  const fallback = typeof value === 'number' && setting.hex ? `0x${hex(value)}` : String(value || '');
  return { name, label: unit ? `${name} (${unit})` : name, help: doc, choices, fallback };
}

export function showBoard(
  form: FoldedForm,
  { bus, settings }: Bench,
  { boardChoices: offered, board }: BenchReport,
): void {
  if (!offered) return;
  const fields: FormField[] = [
    {
      name: 'bus',
      help: 'How the processor is wired to the display',
      choices: offered.buses,
      fallback: bus ? '' : board?.bus,
    },
    ...offered.settings
      .toSorted((a, b) => Number(isCommon(b)) - Number(isCommon(a)))
      .map((setting) => {
        const usual = setting.name in settings ? undefined : board?.values[setting.name];
        return fieldOf(setting, usual ?? setting.default);
      }),
  ];
  const given = offered.settings.flatMap(({ name }) =>
    name in settings && name !== 'vdd' ? `${name}=${settings[name]}` : [],
  );
  const gist = board ? [board.bus, `VDD ${board.values.vdd} V`, ...given].join(', ') : undefined;
  form.show(fields, { ...settings, bus: offered.buses.includes(bus) ? bus : '' }, gist);
}
