import type { Bench } from '../messages.js';

const TEXT = `// This example works. Paste your own set-up code over it,
// or change 0x2F to 0x28 to see why a glass stays blank.
void lcd_init(void) {
  lcd_reset();
  delay_ms(5);
  lcd_command(0xA2);  // bias 1/9
  lcd_command(0xA0);  // columns left to right
  lcd_command(0xC0);  // rows top to bottom
  lcd_command(0x25);  // regulator ratio
  lcd_command(0x81);  // volume...
  lcd_command(0x20);  // ...32
  lcd_command(0x2F);  // all three supplies on
  lcd_command(0xF8);  // booster...
  lcd_command(0x00);  // ...four times
  delay_ms(100);
  lcd_command(0x40);  // start at line 0
  lcd_command(0xAF);  // display on
}
`;

/** The example chooses no chip and no board, since those would still apply to whatever is pasted over it. */
export function exampleBench(): Bench {
  return { chip: '', bus: '', settings: {}, inputs: [{ text: TEXT, map: {}, reading: {} }] };
}
