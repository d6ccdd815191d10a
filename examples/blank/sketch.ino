// A set-up for an ST7565R, with one mistake.
#include <SPI.h>

#define PIN_A0 9
#define PIN_RST 8
#define RATIO(r) (0x20 | (r))

void lcdCommand(uint8_t value) {
  digitalWrite(PIN_A0, LOW);
  SPI.transfer(value);
}

void setup() {
  delay(10);
  digitalWrite(PIN_RST, LOW);
  delay(1);
  digitalWrite(PIN_RST, HIGH);
  lcdCommand(0xA2);  // Bias 1/9
  lcdCommand(RATIO(4));
  lcdCommand(0x81);  // Volume
  lcdCommand(30);
  lcdCommand(0x28 & 7);  // All three supplies
  lcdCommand(0xAF);  // Display on
}
