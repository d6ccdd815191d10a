import { describe, expect, it } from 'vitest';
import { chip } from '../../../generated/ks0741/index.js';
import type { Capture } from '../capture.js';
import {
  captureOf,
  only,
  parallelRecording,
  type Recording,
  spiRecording,
  toSession,
} from '../fixtures.test-helper.js';
import { mapText } from './describe.js';
import { type MapRequest, mapPins } from './map-pins.js';

/** A VCD of `scope.name` or `scope.name:width` signals. Those that end in `*` change. */
function declaring(list: string): Capture {
  const signals = list.split(', ').map((text, i) => {
    const [, scope, name, width = '1', busy] = /^(?:(.*)\.)?(.*?)(?::(\d+))?(\*)?$/.exec(text) ?? [];
    const declaration = `$var wire ${width} c${i} ${name} $end`;
    return {
      busy,
      code: `c${i}`,
      text: scope ? `$scope module ${scope} $end ${declaration} $upscope $end` : declaration,
    };
  });
  const changes = [0, 1, 2, 3].map(
    (t) => `#${t} ${signals.map(({ busy, code }) => `b${busy ? t % 2 : 0} ${code}`).join(' ')}`,
  );
  return captureOf(`${signals.map(({ text }) => text).join('\n')}\n$enddefinitions $end\n${changes.join('\n')}\n`);
}

function mapped(capture: Capture, request?: MapRequest): string {
  const map = mapPins(capture, chip.description, request);
  return `${map.doubt ? 'guess ' : ''}${map.bus.name} ${mapText(map)}`;
}

describe('pins by name', () => {
  it.each([
    ['CS#, D/C, nRST, CLK, SDA', 'spi4 SCLK=CLK,SID=SDA,RS=D/C,CSB=CS#,RESETB=nRST'],
    ['ss, a0, Sck (D13), PB3_MOSI', 'spi4 SCLK=Sck (D13),SID=PB3_MOSI,RS=a0,CSB=ss'],
    ['spi.sck, spi.si, gpio.dc, gpio.RES', 'spi4 SCLK=spi.sck,SID=spi.si,RS=gpio.dc,RESETB=gpio.RES'],
    ['CS, SCK, MOSI, MISO*', 'spi3 SCLK=SCK,SID=MOSI,CSB=CS'],
    ['/CS, RS, /WR, data:8', '8080 /WR=/WR,DB=data[7:0],RS=RS,CSB=/CS'],
    ['D/I, R/W, EN, DB:8', '6800 E=EN,RW=R/W,DB=DB[7:0],RS=D/I'],
    ['CSB, RS, DB6*, DB7*', 'spi4 SCLK=DB6,SID=DB7,RS=RS,CSB=CSB'],
    ['CSB, RS, RW_WR*, E_RD, DB:8*', '8080 /WR=RW_WR,/RD=E_RD,DB=DB[7:0],RS=RS,CSB=CSB'],
    ['CSB, RS, RW_WR, E_RD*, DB:8*', '6800 E=E_RD,RW=RW_WR,DB=DB[7:0],RS=RS,CSB=CSB'],
    ['CSB, RS, RW_WR, E_RD, DB:8*', 'spi4 SCLK=DB[6],SID=DB[7],RS=RS,CSB=CSB'],
  ])('finds %s', (signals, expected) => {
    expect(mapped(declaring(signals))).toBe(expected);
  });

  it("passes over a design's own clock and reset, and another device's bus", () => {
    const design = 'tb.clk*, tb.rst, tb.flash_sck*, tb.flash_mosi, tb.flash_cs_n, tb.fifo_wr*';
    expect(mapped(declaring(`${design}, tb.lcd_sck*, tb.lcd_mosi, tb.lcd_cs_n, tb.lcdDc`))).toBe(
      'spi4 SCLK=tb.lcd_sck,SID=tb.lcd_mosi,RS=tb.lcdDc,CSB=tb.lcd_cs_n',
    );
  });

  it('prefers the scope called bus, and the shallower of two others', () => {
    const pins = (scope: string): string => ['SCLK', 'SID', 'RS'].map((pin) => `${scope}.${pin}`).join(', ');
    expect(mapped(declaring(`${pins('top')}, ${pins('top.bus')}`))).toContain('SCLK=top.bus.SCLK,SID=top.bus.SID');
    expect(mapped(declaring(`${pins('top.u')}, ${pins('top')}`))).toBe('spi4 SCLK=top.SCLK,SID=top.SID,RS=top.RS');
  });

  it.each([
    ['SCK, MOSI, DC, CS0, CS1', 'CSB could be CS0 or CS1.'],
    ['SCK*, MOSI*, CS*, Channel 3*', "the signals' names do not say which is RS."],
    ['D0*, D1*, D2*, D3*', "the signals' names do not say which is SCLK, SID, RS."],
    ['CS, RS, STROBE*, DB:8*', "the signals' names do not say which is"],
  ])('does not settle %s', (signals, doubt) => {
    expect(mapPins(declaring(signals), chip.description).doubt).toContain(doubt);
  });
});

describe('--map', () => {
  const capture = declaring('top.WR, top.DC, top.port:16, a.x, b.x, top.sel');

  it.each([
    [['DB=port'], '8080 /WR=top.WR,DB=top.port[7:0],RS=top.DC,CSB=top.sel'],
    [['db=PORT[15:8],cs=low', 'RST=~a.x'], '8080 /WR=top.WR,DB=top.port[15:8],RS=top.DC,CSB=low,RESETB=~a.x'],
    [['SCK=port[1],MOSI=b.x,CSB=!sel'], 'spi4 SCLK=top.port[1],SID=b.x,RS=top.DC,CSB=~top.sel'],
  ])('takes %j', (map, expected) => {
    expect(mapped(capture, { map })).toBe(expected);
  });

  it.each([
    ['SCLK', "--map takes PIN=SIGNAL, and 'SCLK' is not that."],
    ['SCLK=top.W', "no signal 'top.W'."],
    ['SCLK=x', "'x' could be a.x or b.x."],
    ['SCLK=port', "'port' has 16 bits, and the pin takes 1."],
    ['SCLK=port[16]', "'top.port' has no bit 16."],
    ['SLCK=a.x', "there is no pin 'SLCK'."],
    ['SCLK=a.x,E=b.x', 'mixes the pins of different buses'],
  ])('refuses %s', (option, message) => {
    expect(() => mapPins(capture, chip.description, { map: [option] })).toThrow(message);
  });
});

describe('a guess from the activity', () => {
  const bursts = [0, 1, 0, 1].map((rs, i) => ({ rs: rs as 0 | 1, bytes: [0xb0 + i, 0x55, 0xaa, 0x0f] }));
  const unnamed = ({ names, samples }: Recording, prefix: string): Capture =>
    captureOf(toSession({ samples, names: names.map((_, i) => prefix + i) }));

  it.each([
    [
      unnamed(spiRecording(bursts), 'Channel '),
      'spi4',
      'SCLK=Channel 3,SID=Channel 4,RS=Channel 1,CSB=Channel 0,RESETB=Channel 2',
    ],
    [unnamed(only(spiRecording(bursts), ['MOSI', 'CS', 'SCK']), 'D'), 'spi3', 'SCLK=D2,SID=D0,CSB=D1'],
    [unnamed(parallelRecording(bursts), 'D'), '8080', '/WR=D2,DB=D[11:4],RS=D1,CSB=D0'],
  ])('is right, and settles the map when pasted (%#)', (capture, bus, text) => {
    expect(mapped(capture)).toBe(`guess ${bus} ${text}`);
    expect(mapped(capture, { bus, map: [text] })).toBe(`${bus} ${text}`);
  });
});
