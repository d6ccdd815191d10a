// What the names in display drivers usually mean.
import type { Labels } from './parse/syntax.js';

export type ByteKind = 'command' | 'data';
/** `send` moves bytes and leaves it to something else to say of which kind. */
export type CallRole = ByteKind | 'send' | 'delay' | 'reset';

/** Loops ask about the same few names over and over. */
function remembered<T>(work: (name: string) => T): (name: string) => T {
  const answers = new Map<string, T>();
  return (name) => {
    if (answers.size > 10_000) answers.clear();
    if (!answers.has(name)) answers.set(name, work(name));
    return answers.get(name) as T;
  };
}

/** `LCD_writeCmd8` is `lcd write cmd8`. */
export const wordsOf = remembered((name) =>
  (name.slice(0, 80).match(/[Ii]2[CcSs]|[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+/g) ?? []).join(' ').toLowerCase(),
);

const COMMAND =
  /cmd|comm?and|instr|befehl|komut|komend|zhi ?ling|ming ?ling|\b(lcd|w|wr|write|send)?(comm?|ins|inst|ctrl|ctl|control|reg|register)\d*\b|\b(wc|send arg)\b|\b(write|wr) [ci]$/;
const DATA =
  /data|daten|shu ?ju|\b(lcd|w|wr|write|send)?(dat|dato|datos|veri|dane)\d*\b|\bwd\b|\b(write|wr) (d|g?ram)$/;
const SEND =
  /write|send|transfer|transmit|xfer|xmit|shift ?out|\b(wr|tx|out|put|sequence|exchange)\b|\b(byte|spi\d?( rw)?)$/;
const NOT_SENDING =
  /\b(read|rd|receive|get|is|check|mode|pin|pins|dir|direction|gpio|digital|analog|init|begin|end|start|stop|config|settings|enable|disable|deinit|len|length|size|print\w*|uart\d?|usart\d?|eeprom|log|string|str|text|char|pixel|pwm|tim|clock|rcc|adc|dma cmd|backlight|format|frequency|speed|order|flag|wait)\b|(?<!\d )\bbit$|^spi\d? cmd$|^i2c cmd/;
const DISPLAY_WORD =
  /\b(\w*lcd\w*|oled|lcm|disp\w*|panel|screen|hw|hard|hardware|chip|pulse|do|pin|[a-z]{1,3}\d{3,}|\d+|[a-z])\b/g;

export const roleOf = remembered((name): CallRole | undefined => {
  const words = wordsOf(name);
  if (
    /delay|\b(dly|pause|[mu]?sleep|wait)(ms|us)?\b/.test(words) &&
    !/(lcd|display|oled|enter|set).* sleep/.test(words)
  )
    return 'delay';
  if (/^ *(reset|rst) *$/.test(words.replace(DISPLAY_WORD, ''))) return 'reset';
  if (/\b(read write|write read|transmit receive)\b/.test(words)) return 'send';
  if (NOT_SENDING.test(words)) return undefined;
  const [isCommand, isData] = [COMMAND.test(words), DATA.test(words)];
  // The data register of an SPI port carries commands too.
  if (isData && /^(ll |hal )?(spi|ssp|ssi|i2c)\d? /.test(words) && /i2s|transmit|put/.test(words)) return 'send';
  if (isCommand !== isData) return isCommand ? 'command' : 'data';
  return isCommand || SEND.test(words) ? 'send' : undefined;
});

/** The kind that a constant such as `LCD_CMD` or `DATA_MODE` stands for. `CMD_DISPLAY_ON` stands for none. */
export const flagOf = remembered((name): ByteKind | undefined => {
  const words = wordsOf(name).replace(/ (mode|flag|type|sel|select|byte|stream|single)$/, '');
  if (words.split(' ').length > 4 || /\b(on|off|set|reset|bias|power|contrast)\b/.test(words)) return undefined;
  if (/(cmd|command|\b(comm?|ins|inst|instr|instruction|lcd c))$/.test(words)) return 'command';
  return /(data|\b(dat|lcd d))$/.test(words) ? 'data' : undefined;
});

const pinNamed = remembered((name): 'rs' | 'reset' | 'other' | undefined => {
  const words = wordsOf(name).replace(/^(gpio pin|bit|gpio|gpio bits?|ll gpio) reset.*/, '');
  if (/\b(cs\d?|ce|ss|sck|scl|sclk|clk|sda|sid|mosi|led|bl|backlight|rw|en?)\b/.test(words)) return 'other';
  if (/\b(lcd|pin)?(rs|dc|cd|a0|ao|d c|c d|d i|dcx)(pin)?\b/.test(words)) return 'rs';
  return /\b(lcd|pin|n)?(rst|res|reset|rest)(b|n|pin)?\b/.test(words) ? 'reset' : undefined;
});

/** The first of these names that is a pin's, and which pin. */
export function pinAmong(labels: Labels): { name: string; pin: 'rs' | 'reset' | 'other' } | undefined {
  for (const name of labels) {
    const pin = pinNamed(name);
    if (pin) return { name, pin };
  }
  return undefined;
}

/** The level that a name such as `RS_HIGH` or `GPIO_ResetBits` sets. */
export const levelNamed = remembered((name): number | undefined => {
  const words = wordsOf(name);
  if (/\b(low|lo|l|0|clr|clear|off|cbi|brr|bsrrh|pcor)\b|clr|clearbit|.\breset\b(?! (high|h|1|set)\b)/.test(words))
    return 0;
  if (/\b(high|hi|h|1|set|on|sbi|bsrr|bsrrl|psor)\b|setbit|outset/.test(words)) return 1;
  const kind = flagOf(name);
  return kind && Number(kind === 'data');
});

/** Picoseconds for each unit of a delay's argument. A name that gives no unit is taken for milliseconds. */
export const delayUnitOf = remembered((name): number => {
  const [, times = '1', unit = ''] =
    /(\d+)?_?(ms|us|ns|milli|micro|nano|sec)/i.exec(name.replace(/busy|status/i, '')) ?? [];
  if (/cycle|tcy|nop/i.test(name) || /^n/i.test(unit)) return 1e3;
  if (/^(us|micro)$/i.test(unit) || /^udelay$/.test(name)) return 1e6 * Number(times);
  return (unit.toLowerCase() === 'sec' || /^sleep$|_s$/.test(name) ? 1e12 : 1e9) * Number(times);
});

export const isTableMacro = (name: string): boolean =>
  /^(U8X8_(C|A|CA+|A\d|D1|DLY|START_TRANSFER|END_TRANSFER|END)|U8G_ESC_\w+)$/.test(name);
/** An object whose methods are a library's and never the paste's own. */
export const isPort = remembered((name) =>
  /\b(spi|wire|i2c|iic|serial|uart|gpio|bus|time|utime)\d?\b/.test(wordsOf(name)),
);
export const isOtherDevice = remembered((name) =>
  /^(serial|uart|usart|eeprom|sd|file|f|sys|stdout|client|log)\d?\b/.test(wordsOf(name)),
);
/** An argument that says which device, and not what to send. */
export const isHandle = (name: string): boolean =>
  /^(h(spi|i2c)\d?|u8\w+)$/.test(name) ||
  /^(self|this|me|[pgd]|(spi|i2c|iic|ssp)\w*)$|\b(dev|device|handle|ctx|obj|lcd|glcd|oled|disp|display|fd|bus|port|par|drv|io|spi\d?|i2c\d?)$/.test(
    wordsOf(name),
  );
export const isSetUpName = (name: string): boolean => /init|ini$|begin|set_?up|start|config|boot/i.test(name);
export const isPictureName = (name: string): boolean =>
  /font|logo|bitmap|bmp|image|img|pic|icon|glyph|ascii|buf/i.test(name);
