// Set-up code in the styles that people write it in, each with the bytes that it sends.
const code = String.raw;

export const PASTES = [
  [
    'an Arduino library with a header after it',
    'cmd a3 a0 c0 40 2c 2e 2f 26 af a4 81 18',
    code`
#include "Panel.h"
Panel::Panel(int8_t SID, int8_t SCLK, int8_t A0, int8_t RST) : sid(SID), sclk(SCLK), a0(A0), rst(RST) {}
void Panel::begin(uint8_t contrast = 0x18) {
  panel_init();
  panel_command(CMD_DISPLAY_ON);
  panel_command(CMD_SET_ALLPTS_NORMAL);
  panel_set_brightness(contrast);
}
void Panel::panel_init(void) {
  pinMode(sid, OUTPUT); pinMode(a0, OUTPUT);
  if (cs > 0) digitalWrite(cs, LOW);
  digitalWrite(rst, LOW); _delay_ms(500); digitalWrite(rst, HIGH);
  panel_command(CMD_SET_BIAS_7);
  panel_command(0xA0); panel_command(0xC0); panel_command(0x40);
  panel_command(CMD_POWER | 0x4); _delay_ms(50);
  panel_command(CMD_POWER | 0x6); _delay_ms(50);
  panel_command(CMD_POWER | 0x7);
  panel_command(0x20 | 0x6);
}
inline void Panel::spiwrite(uint8_t c) { shiftOut(sid, sclk, MSBFIRST, c); }
void Panel::panel_command(uint8_t c) { digitalWrite(a0, LOW); spiwrite(c); }
void Panel::panel_data(uint8_t c) { digitalWrite(a0, HIGH); spiwrite(c); }
void Panel::panel_set_brightness(uint8_t val) { panel_command(0x81); panel_command(0 | (val & 0x3f)); }
#define CMD_DISPLAY_ON 0xAF
#define CMD_SET_ALLPTS_NORMAL 0xA4
#define CMD_SET_BIAS_7 0xA3
#define CMD_POWER 0x28`,
  ],
  [
    'an Arduino sketch that sets RS by hand',
    'cmd e2 2f 81 0a af data 55*3',
    code`
#include <SPI.h>
const int csPin = 10, dcPin = 9, resetPin = 8;
void setup()
{
  Serial.begin(9600);
  Serial.write(65);
  SPI.begin();
  SPI.beginTransaction(SPISettings(1000000, MSBFIRST, SPI_MODE0));
  SPI.setDataMode(SPI_MODE3);
  digitalWrite(dcPin, LOW);
  digitalWrite(csPin, LOW);
  SPI.transfer(B11100010);
  SPI.transfer(0b00101111);
  SPI.transfer(0x81); SPI.transfer(012);
  SPI.transfer((byte)0xAF);
}
void loop() {
  digitalWrite(dcPin, HIGH);
  for (byte i = 0; i < 3; ++i) SPI.transfer(0x55);
}`,
  ],
  [
    'STM32 HAL with a frame buffer',
    'cmd e2 a2 81 20 af b0 10 00 data 00*128 cmd b1 10 00 data 00*128',
    code`
extern SPI_HandleTypeDef hspi1;
#define LCD_W 128U
static uint8_t frame[LCD_W * 16 / 8];
static void LCD_Tx(uint8_t *p, uint16_t n) {
	HAL_GPIO_WritePin(LCD_CS_GPIO_Port, LCD_CS_Pin, GPIO_PIN_RESET);
	if (HAL_SPI_Transmit(&hspi1, p, n, HAL_MAX_DELAY) != HAL_OK) { Error_Handler(); }
	HAL_GPIO_WritePin(LCD_CS_GPIO_Port, LCD_CS_Pin, GPIO_PIN_SET);
}
static void LCD_Cmd(uint8_t c) { HAL_GPIO_WritePin(LCD_A0_GPIO_Port, LCD_A0_Pin, GPIO_PIN_RESET); LCD_Tx(&c, 1); }
void LCD_Flush(void) {
	for (uint8_t page = 0; page < 2; page++) {
		LCD_Cmd(0xB0 + page); LCD_Cmd(0x10); LCD_Cmd(0x00);
		HAL_GPIO_WritePin(LCD_A0_GPIO_Port, LCD_A0_Pin, GPIO_PIN_SET);
		LCD_Tx(&frame[LCD_W * page], LCD_W);
	}
}
int main(void) {
  /* USER CODE BEGIN 1 */
  GPIO_InitTypeDef GPIO_InitStruct = {0};
  HAL_Init(); MX_SPI1_Init(); __HAL_RCC_GPIOA_CLK_ENABLE();
  GPIO_InitStruct.Pin = LCD_A0_Pin|LCD_RST_Pin;
  HAL_GPIO_WritePin(GPIOA, LCD_RST_Pin, GPIO_PIN_RESET); HAL_Delay(10);
  HAL_GPIO_WritePin(GPIOA, LCD_RST_Pin, GPIO_PIN_SET);
  LCD_Cmd(0xE2); LCD_Cmd(0xA2U); LCD_Cmd(0x81); LCD_Cmd((uint8_t)(63 * 0.52)); LCD_Cmd(0xAF);
  memset(frame, 0, sizeof(frame));
  while (1) { LCD_Flush(); HAL_Delay(100); }
}`,
  ],
  [
    '8051 code with Chinese comments and a clearing loop',
    'cmd e2 2c 81 1a af b0 10 00 data 00*132 cmd b1 10 00 data 00*132',
    code`
#include <reg51.h>
#define uchar unsigned char
sbit rs=P3^0; /*接口定义:lcd_rs就是LCD的rs*/
sbit sclk=P3^1;
sbit reset=P3^5;
uchar code zhuang1[]={0x08,0x30,0x00,0xFF};
void delay(int i) { int j,k; for(j=0;j<i;j++) for(k=0;k<110;k++); }
//写指令到LCD模块
void transfer_command(int data1)
{
	char i;
	cs1=0; rs=0;
	for(i=0;i<8;i++) { sclk=0; if(data1&0x80) sid=1; else sid=0; sclk=1; data1=data1<<=1; }
}
void transfer_data(uchar dat)
{
	uchar i=8;
	rs=1;
	while(i--) { dat<<=1; sid=CY; sclk=0; _nop_(); sclk=1; }
}
void initial_lcd()
{
	reset=0; delay(100); reset=1;
	transfer_command(0xe2);	 /*软复位*/
	transfer_command（0x2c）；  //升压步骤1
	transfer_command(0x81); transfer_command(0x1a); transfer_command(0xaf);
}
void clear_screen()
{
	unsigned char i,j;
	for(i=0;i<2;i++) { transfer_command(0xb0+i); transfer_command(0x10); transfer_command(0x00); for(j=0;j<132;j++) { transfer_data(0x00); } }
}
main() { initial_lcd(); clear_screen(); while(1); }`,
  ],
  [
    'AVR with a PROGMEM table and an end mark',
    'cmd 40 a1 c0 2f 81 16 af',
    code`
#define LCD_A0 PB1
static const uint8_t init_seq[] PROGMEM = { 0x40, 0xA1, 0xC0, 0x2F, 0x81, 0x16, 0xAF, 0xFF };
static void spi_out(uint8_t b) { SPDR = b; while (!(SPSR & (1 << SPIF))); }
void dog_init(void) {
  const uint8_t *p = init_seq; uint8_t c;
  DDRB |= _BV(LCD_A0);
  SPCR = (1<<SPE)|(1<<MSTR);
  PORTB &= ~(1 << LCD_A0);
  while ((c = pgm_read_byte(p++)) != 0xFF) spi_out(c);
}`,
  ],
  [
    'AVR with sizeof',
    'cmd a2 25 af',
    code`
const unsigned char PROGMEM table[] = { 0xA2, 0x25, 0xAF };
for (i = 0; i < sizeof(table)/sizeof(table[0]); i++)
    glcd_command(pgm_read_byte(&table[i]));`,
  ],
  [
    'PIC on a parallel bus',
    'cmd a2 2f data 81',
    code`
#pragma config FOSC = HS
#define GLCD_RS LATBbits.LATB0
#define GLCD_E LATBbits.LATB1
void __interrupt() isr(void) { TMR0IF = 0; }
void glcd_out(unsigned char mode, unsigned char value) {
    GLCD_RS = mode;
    LATD = value;
    GLCD_E = 1; __delay_us(1); GLCD_E = 0;
}
void main(void) {
    TRISD = 0x00;
    glcd_out(0, 0xA2); __delay_ms(5);
    glcd_out(0, 0x2F);
    glcd_out(1, 0x81);
    for(;;) {}
}`,
  ],
  [
    'a flag that is a constant which was not pasted',
    'cmd ae 81 00 data 01',
    code`
OLED_WR_Byte(0xAE,OLED_CMD);
OLED_WR_Byte(0x81,OLED_CMD);
OLED_WR_Byte(0x00,OLED_CMD);
OLED_WR_Byte(0x01,OLED_DATA);`,
  ],
  [
    'a flag that is a bare number',
    'cmd 21 b8 20 0c data 7e 00',
    code`
lcd_write(0, 0x21); lcd_write(0, 0xB8); lcd_write(0, 0x20); lcd_write(0, 0x0C);
lcd_write(1, 0x7e); lcd_write(1, 0);`,
  ],
  [
    'a flag that drives an unnamed port bit',
    'cmd e2 af data 18',
    code`
void out(char b, char isCmd) { if (isCmd) PORTC &= ~4; else PORTC |= 4; SPDR = b; }
void start(void) { out(0xe2, 1); out(0xaf, 1); out(0x18, 0); }`,
  ],
  [
    'a flag that goes straight to the pin',
    'cmd 21 b1 20 0c data 00*504',
    code`
#define PIN_DC    5
#define LCD_C     LOW
#define LCD_D     HIGH
#define LCD_X     84
void LcdClear(void) { for (int index = 0; index < LCD_X * 48 / 8; index++) { LcdWrite(LCD_D, 0x00); } }
void LcdInitialise(void) { LcdWrite(LCD_C, 0x21 ); LcdWrite(LCD_C, 0xB1 ); LcdWrite(LCD_C, 0x20 ); LcdWrite(LCD_C, 0x0C ); }
void LcdWrite(byte dc, byte data) { digitalWrite(PIN_DC, dc); shiftOut(PIN_SDIN, PIN_SCLK, MSBFIRST, data); }
void setup(void) { LcdInitialise(); LcdClear(); }`,
  ],
  [
    'the older STM32 library with pin macros',
    'cmd a0 2f data f0',
    code`
#define LCD_RS_L GPIO_ResetBits(GPIOB, GPIO_Pin_1)
#define LCD_RS_H GPIO_SetBits(GPIOB, GPIO_Pin_1)
u8 SPI1_RW(u8 b) {
  while (SPI_I2S_GetFlagStatus(SPI1, SPI_I2S_FLAG_TXE) == RESET);
  SPI_I2S_SendData(SPI1, b);
  return SPI_I2S_ReceiveData(SPI1);
}
void Lcd_A(u8 b) { LCD_RS_L; SPI1_RW(b); }
void Lcd_B(u8 b) { LCD_RS_H; SPI1_RW(b); }
void Lcd_Init(void) { SPI_Cmd(SPI1, ENABLE); RCC_APB2PeriphClockCmd(RCC_APB2Periph_GPIOB, ENABLE); Lcd_A(0xa0); Lcd_A(0x2f); Lcd_B(0xf0); }`,
  ],
  [
    'macros with arguments, and conditions',
    'cmd a3 25 81 1f a1',
    code`
#ifndef LCD_H
#define LCD_H
#define PANEL 2
#define RATIO(r) (0x20 | ((r) & 7))
#define LCD_CMD(x) do { P1OUT &= ~4; \
    UCB0TXBUF = (x); } while (0)
#define VOLUME(v) LCD_CMD(0x81); LCD_CMD(v)
typedef enum { ADC_NORMAL = 0xA0, ADC_REVERSE } adc_t;
#endif
void lcd_init() {
#if PANEL == 1
  LCD_CMD(0xA2);
#elif defined(PANEL) && PANEL > 1
  LCD_CMD(0xA3);
#else
  LCD_CMD(0xA7);
#endif
  LCD_CMD(RATIO(5)); VOLUME(63 / 2); LCD_CMD(ADC_REVERSE);
}`,
  ],
  [
    'a table of structs with delays',
    'cmd e2 2c 81 20',
    code`
typedef struct { uint8_t cmd; uint8_t data[2]; uint8_t len; uint16_t ms; } step_t;
static const step_t steps[] = { {0xE2, {0}, 0, 10}, {0x2C, {0}, 0, 2}, {0x81, {0x20}, 1, 0}, {0, {0}, 0xff, 0} };
esp_err_t panel_init(spi_device_handle_t spi) {
  for (int n = 0; steps[n].len != 0xff; n++) {
    lcd_cmd(spi, steps[n].cmd);
    for (int k = 0; k < steps[n].len; k++) lcd_cmd(spi, steps[n].data[k]);
    vTaskDelay(steps[n].ms / portTICK_PERIOD_MS);
  }
  return ESP_OK;
}`,
  ],
  [
    'a u8g2 driver',
    'cmd ae 81 20 38 04 e9 01 02 data 0f cmd a4 af',
    code`
static const uint8_t u8x8_d_my_powersave0_seq[] = { U8X8_START_TRANSFER(), U8X8_C(0x0a4), U8X8_C(0x0af), U8X8_END_TRANSFER(), U8X8_END() };
static const uint8_t u8x8_d_my_flip0_seq[] = { U8X8_START_TRANSFER(), U8X8_C(0x0a1), U8X8_END_TRANSFER(), U8X8_END() };
static const uint8_t u8x8_d_my_init_seq[] = {
  U8X8_START_TRANSFER(),             	/* enable chip */
  U8X8_C(0x0ae), U8X8_CA(0x081, 0x020), U8X8_C(0x38), U8X8_A(4), U8X8_CAA(0xe9, 1, 2), U8X8_D1(0x0f), U8X8_DLY(50),
  U8X8_END_TRANSFER(), U8X8_END()
};
uint8_t u8x8_d_my(u8x8_t *u8x8, uint8_t msg, uint8_t arg_int, void *arg_ptr) {
  switch(msg) {
    case U8X8_MSG_DISPLAY_INIT: u8x8_d_helper_display_init(u8x8); u8x8_cad_SendSequence(u8x8, u8x8_d_my_init_seq); break;
    default: return 0;
  }
  return 1;
}`,
  ],
  [
    'a u8glib table',
    'cmd 40 a2 81 27 af',
    code`
static const uint8_t u8g_dev_init_seq[] PROGMEM = {
  U8G_ESC_CS(0), U8G_ESC_ADR(0), U8G_ESC_RST(1), U8G_ESC_CS(1),
  0x040, 0x0a2, 0x081, 0x027, U8G_ESC_DLY(100), 0x0af,
  U8G_ESC_CS(0), U8G_ESC_END
};`,
  ],
  [
    'I2C through Wire',
    'cmd e2 81 28 data 01 02',
    code`
void put(byte control, byte value) { Wire.beginTransmission(0x3F); Wire.write(control); Wire.write(value); Wire.endTransmission(); }
void setup() {
  Wire.begin();
  put(0x00, 0xE2); put(0x00, 0x81); put(0x00, 40);
  Wire.beginTransmission(0x3F); Wire.write(0x40); Wire.write(1); Wire.write(2); Wire.endTransmission();
}`,
  ],
  [
    'I2C through HAL',
    'cmd a2 af data ff*2',
    code`
void put_c(uint8_t c) { HAL_I2C_Mem_Write(&hi2c1, 0x3F << 1, 0x00, 1, &c, 1, 100); }
void init(void) {
  uint8_t block[3] = {0x40, 0xff, 0xff};
  put_c(0xa2); put_c(0xaf);
  HAL_I2C_Master_Transmit(&hi2c1, ADDRESS, block, sizeof block, 100);
}`,
  ],
  [
    'a MicroPython class',
    'cmd e2 a2 24 81 1f af b0 10 00 data 00*128',
    code`
from micropython import const
import framebuf, time
SET_BIAS = const(0xA2)

class Panel(framebuf.FrameBuffer):
    """A driver. It's small."""
    def __init__(self, spi, dc, cs=None, rst=None, contrast=0x1F, flip: bool = False):
        dc.init(dc.OUT, value=0)
        self.spi, self.dc = spi, dc
        self.buffer = bytearray(128 * 8 // 8)
        super().__init__(self.buffer, 128, 8, framebuf.MONO_VLSB)
        if rst is not None:
            rst.value(0); time.sleep_ms(1); rst.value(1)
        self.write_cmd(0xE2)
        for c in (SET_BIAS | (1 if flip else 0),  # bias
                  0x20 | 4, 0x81, contrast, 0xAF):
            self.write_cmd(c)
        self.show()

    def write_cmd(self, cmd):
        self.dc(0)
        self.spi.write(bytearray([cmd]))

    def show(self):
        for page in range(1):
            self.write_cmd(0xB0 | page); self.write_cmd(0x10); self.write_cmd(0)
            self.dc.value(1)
            self.spi.write(self.buffer[page * 128:(page + 1) * 128])

lcd = Panel(SPI(1), Pin(4, Pin.OUT), rst=Pin(5))`,
  ],
  [
    'CircuitPython with a bus device',
    'cmd a3 2f 81 00 data aa*4',
    code`
class Glass:
    CMD_BIAS = const(0xA3)

    def _send(self, payload, is_data=False):
        self.dc_pin.value = is_data
        with self.spi_device as spi:
            spi.write(payload)

    def init_display(self) -> None:
        self._send(bytes([self.CMD_BIAS, 0x2F]))
        time.sleep(0.05)
        self._send(b'\x81\x00')
        self._send(b"\xaa" * 4, is_data=True)`,
  ],
  [
    'a displayio sequence',
    'cmd e2 81 20 af',
    code`
_INIT_SEQUENCE = (
    b"\xE2\x80\x0a"  # reset, and wait
    b"\x81\x01\x20"
    b"\xAF\x00"
)`,
  ],
  [
    'Python on a Raspberry Pi',
    'cmd e2 a3 2f data 00*4',
    code`
import RPi.GPIO as GPIO
A0 = 24
def lcd_out(level, values):
    GPIO.output(A0, level)
    spi.xfer2(values)
def main():
    GPIO.setup(A0, GPIO.OUT)
    lcd_out(GPIO.LOW, [0xe2, 0xa3, 0x2f])
    lcd_out(GPIO.HIGH, [0 for _ in range(4)])
if __name__ == "__main__":
    main()`,
  ],
  [
    'a forum post with prose, a fence and line numbers',
    'cmd a2 81 20 af',
    `
Hi all, my display doesn't work (it's blank). Here's the “init” code:
${'```'}cpp
 1  void init() {
 2    Serial.println(“start”);
 3    writeCommand(0×A2);
 4    writeCommand(0x81);
 5    writeCommand(1 &lt;&lt; 5);
 6    writeCommand(0xAF);
 7  }
${'```'}
Any ideas? I tried writeCommand(0xA5) too.`,
  ],
  [
    'a fragment with unbalanced braces',
    'cmd 2f 26 af',
    code`
      the end of a comment */
    WriteIns(0x2F);
  }
  ...
  WriteIns(0x26)
  if (1) {
    WriteIns(0xAF);`,
  ],
  ['a function whose name says nothing', 'cmd e2 2f af', 'xz(0xe2);\nxz(0x2f);\nxz(0xaf);', 1],
  ['a bare list', 'cmd ae a2 81 1e af', '0xAE, // off\n0xA2,\n0x81, 30,\n0xAF'],
  [
    'a C++ class',
    'cmd e2 81 10 a6 af',
    code`
namespace lcd {
enum class Op : uint8_t { Reset = 0xE2, Volume = 0x81 };
class Display : public Print {
 public:
  explicit Display(SPIClass &spi) : spi_(spi) {}
  bool begin() override {
    if (!spi_.ready()) return false;
    send(static_cast<uint8_t>(Op::Reset));
    static constexpr std::array<uint8_t, 4> rest{uint8_t(Op::Volume), kLevel, 0xA6, 0xAF};
    for (const auto &b : rest) this->send(b);
    return true;
  }
 private:
  static constexpr uint8_t kLevel = 16;
  void send(uint8_t b) const { _dc = 0; spi_.write(b); }
};
}`,
  ],
  [
    'a list with a count, and a handle',
    'cmd ae a2 81 05 af',
    code`
static int panel_setup(struct panel *dev) {
	static const u8 cmds[] = { 0xae, 0xa2 };
	int ret = panel_write_cmds(dev, cmds, ARRAY_SIZE(cmds));
	if (ret < 0)
		goto out;
	write_reg(dev, 0x81, 5);
	write_reg(dev, 0xaf);
out:
	return ret;
}`,
  ],
];
