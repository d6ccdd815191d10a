// The layout of the bytes that open an I2C transfer to a display controller.

/** Eight bits and the acknowledge. */
export const CLOCKS_PER_BYTE = 9;
/** In the address byte, below the seven bits of the address. */
export const READ = 0x01;
/** The Co bit of a control byte. It means that only one byte follows before the next control byte. */
export const CONTINUES = 0x80;
/** The A0 bit of a control byte. It means that display data follows. */
export const IS_DATA = 0x40;
