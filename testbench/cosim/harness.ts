// The Verilog testbench that plays recordings into an exported chip and prints what it does.
import type { VerilogModule } from '../../codegen/emit/verilog/module.js';
import { realLiteral, stringLiteral } from '../../codegen/emit/verilog/syntax.js';
import type { Form } from '../../codegen/form.js';
import type { Board } from '../../sim/board/board.js';
import { dataPinOf } from './recording.js';

function parameterValues({ parameters }: VerilogModule, { primary, pins }: Board): string[] {
  const { values, given } = primary.settings;
  return Object.entries({ ...values, bus: pins.bus.name })
    .flatMap(([setting, value]) => {
      const name = setting.toUpperCase().replaceAll('-', '_');
      const text =
        typeof value === 'string' ? stringLiteral(value) : Number.isInteger(value) ? value : realLiteral(value);
      return [
        [name, text],
        [`${name}_GIVEN`, Number(given.has(setting))],
      ];
    })
    .flatMap(([name, value]) => (parameters.includes(String(name)) ? `.${name}(${value})` : []));
}

/** A module that reads `<index>.events` and writes `<index>.states`. Events of one picosecond are femtoseconds apart. */
export function harness(form: Form, module: VerilogModule, board: Board, index: number): string {
  const { identifier, registers, outputs, straps } = module;
  const inputs = form.pins.filter(({ kind }) => kind === 'input');
  const inChip = (name: string): string => `chip.${identifier(name)}`;
  const busStraps = form.buses.find(({ name }) => name === board.pins.bus.name)?.straps ?? {};
  const strapLevel = (name: string): number =>
    busStraps[name] ?? board.primary.settings.values[name] ?? (board.primary.core.value(name) || 0);
  const connections = [
    ...inputs.map(({ name }) => `.${identifier(name)}(pin_${name})`),
    ...straps.map(({ name }) => `.${identifier(name)}(1'b${strapLevel(name)})`),
  ];
  const formats = [...registers.map(({ width }) => (width ? '%0d' : '%0.0f')), ...outputs.map(() => '%0d')];
  const shown = [...registers.map(({ name }) => name), ...outputs].map(inChip);
  const data = dataPinOf(board);
  const overrides = parameterValues(module, board);
  return `\`timescale 1fs / 1fs
module harness_${index};
  reg [31:0] levels, next;
  reg OSC = 0, pulses;
  reg [63:0] at;
  integer events, states, page, column;
  ${inputs.map(({ name, bit, width }) => `wire [${width - 1}:0] pin_${name};\n  assign (weak0, weak1) pin_${name} = levels[${bit} +: ${width}];`).join('\n  ')}
  ${module.name} ${overrides.length > 0 ? `#(${overrides.join(', ')})` : ''} chip (${connections.join(', ')}, .OSC(OSC));
  initial begin
    events = $fopen("${index}.events", "r");
    states = $fopen("${index}.states", "w");
    while ($fscanf(events, "%d %d %d", at, next, pulses) == 3) begin
      if (at * 1000 > $time) #(at * 1000 - $time);
      levels = next;
      #1 OSC = pulses;
      #1 OSC = 0;
      #1 $fdisplay(states, "%v ${formats.join(' ')} %o %o", pin_${data.name}, ${shown.join(', ')}, chip.SEG, chip.COM);
    end
    for (page = 0; page < ${form.ram.pages}; page = page + 1) begin
      for (column = 0; column < ${form.ram.columns}; column = column + 1)
        if (chip.written[page][column]) $fwrite(states, "%h", chip.ram[page][column]);
        else $fwrite(states, "--");
      $fwrite(states, "\\n");
    end
    $fclose(states);
  end
endmodule
`;
}
