// A tour of the library. docs/api.md describes each call.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { replay, Simulation } from 'stnsim';
import { chip } from 'stnsim/chips/s6b0717';
import { loadSubject, scenarios } from 'stnsim/testbench';

// A bus host, with instructions by name or as bytes.
const lcd = new Simulation(chip, { bus: '8080', settings: { vdd: 3.0, 'glass-seg': '0..3', 'glass-com': '0..7' } });
lcd.reset();
for (const supplies of [0x2c, 0x2e, 0x2f]) {
  lcd.command(supplies);
  lcd.wait(1e6);
}
lcd.data([0x01, 0x02, 0x04, 0x08]);
lcd.send('display-on-off', { d: 1 });
assert.equal(lcd.value('column'), 4);
assert.deepEqual([...lcd.glass().shades.slice(0, 4)].map(Math.round), [1, 0, 0, 0]);

// Pins in time: this write strobe is too short.
lcd.setPins({ CS1B: 0, RS: 0, DB: 0xa6 });
const write = lcd.pin('/WR');
write.set(0, lcd.timeNs + 500);
write.set(1, lcd.timeNs + 20);
assert.equal(lcd.findings()[0]?.parameter, 'tPWL80(W)');

// The chip answers on the same pins. Here it gives its status.
lcd.setPins({ DB: 'z' }, lcd.timeNs + 500);
lcd.playPins(['/RD'], [lcd.timeNs + 500], [0]);
lcd.wait(500);
assert.equal(typeof lcd.dataOut(), 'number');

// Set-up code as it stands in firmware. The bytes of a capture go in the same way.
const pasted = replay(chip, 'lcd_command(0x81);\nlcd_command(0x2a);');
assert.equal(pasted.value('volume'), 0x2a);

// A property of one's own, on our random boards and traffic.
const subject = await loadSubject('ks0741');
fc.assert(
  fc.property(scenarios(subject), (scenario) => {
    const board = new Simulation(subject.chip, scenario);
    board.play(scenario.steps.join('\n'));
    return board.value('duty') >= 16;
  }),
  { seed: 1, numRuns: 20 },
);
console.log('The tour passed.');
