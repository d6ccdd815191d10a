// Draws a lit ball on a KS0741, from an ATmega328P at 16 MHz with bit-banged SPI.
// Build it with `make` in this folder.
#define F_CPU 16000000UL
#include <avr/io.h>
#include <stdint.h>
#include <util/delay.h>

enum { RESETB = 1 << PB0, RS = 1 << PB1, CSB = 1 << PB2, SID = 1 << PB3, SCLK = 1 << PB5 };

static void shift_out(uint8_t byte) {
  PORTB &= ~CSB;
  for (uint8_t bit = 0x80; bit; bit >>= 1) {
    if (byte & bit) PORTB |= SID;
    else PORTB &= ~SID;
    PORTB |= SCLK;
    PORTB &= ~SCLK;
  }
  PORTB |= CSB;
}

static void command(uint8_t byte) {
  PORTB &= ~RS;
  shift_out(byte);
}

static void data(uint8_t byte) {
  PORTB |= RS;
  shift_out(byte);
}

static void start_display(void) {
  static const uint8_t set_up[] = {
      0xab,                         // oscillator on
      0x66, 0x27, 0x81, 0x20, 0x57, // x5 boost, ratio 7.2, volume 32, 1/12 bias
      0x8a, 0x33, 0x8b, 0x33,       // light gray is 3 of the 9 PWM steps
      0x8c, 0x66, 0x8d, 0x66,       // dark gray is 6
      0x8e, 0x99, 0x8f, 0x99,       // black is 9
  };
  PORTB = CSB;
  DDRB = RESETB | RS | CSB | SID | SCLK;
  _delay_us(10);
  PORTB |= RESETB;
  _delay_us(10);
  for (uint8_t i = 0; i < sizeof set_up; i++) command(set_up[i]);
  command(0x2c);
  _delay_ms(2);
  command(0x2e);
  _delay_ms(1);
  command(0x2f);
}

static uint16_t distance_squared(int16_t dx, int16_t dy) {
  return (uint16_t)(dx * dx) + (uint16_t)(dy * dy);
}

// 0 is white and 3 is black.
static uint8_t gray_at(uint8_t x, uint8_t y) {
  static const uint8_t dither[2][2] = {{0, 2}, {3, 1}};
  if (distance_squared(x - 64, y - 56) < 44 * 44) {
    uint8_t level = (distance_squared(x - 48, y - 38) / 256 + dither[y & 1][x & 1]) / 4;
    return level > 3 ? 3 : level;
  }
  if (y < 84) return 0;
  return distance_squared(x - 74, (y - 104) * 4) < 46 * 46 ? 2 : ((x >> 4) ^ (y >> 3)) & 1;
}

int main(void) {
  start_display();
  for (uint8_t page = 0; page < 16; page++) {
    command(0xb0 | page);
    command(0x10);
    command(0x00);
    for (uint8_t x = 0; x < 128; x++) {
      uint8_t high = 0, low = 0;
      for (uint8_t row = 0; row < 8; row++) {
        uint8_t gray = gray_at(x, page * 8 + row);
        high |= (gray >> 1) << row;
        low |= (gray & 1) << row;
      }
      data(high);
      data(low);
    }
  }
  command(0xaf);
  DDRD = PORTD = 1 << PD0; // Tells the bench that the picture is done.
  for (;;) {}
}
