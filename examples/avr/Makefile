# Needs Debian's gcc-avr and avr-libc.
firmware.hex: firmware.c
	avr-gcc -mmcu=atmega328p -Os -Wall -Wextra -Werror -o firmware.elf $<
	avr-objcopy -O ihex -R .eeprom firmware.elf $@
	rm firmware.elf
