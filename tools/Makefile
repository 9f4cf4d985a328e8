# SPDX-License-Identifier: GPL-2.0-only
# lcdctl needs only libc; lcdwire needs libgpiod too. O= builds elsewhere.

O ?= .
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare

LCDCTL := lcdctl.c cli.c panel.c sysfs.c input.c field.c textfile.c glyphfile.c \
	  cmd-info.c cmd-text.c cmd-draw.c cmd-mode.c cmd-test.c

GPIOD_MAJOR ?= $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)
LCDWIRE := lcdwire.c cli.c wire-parameters.c wire-pattern.c wire-pinmux.c

all: $(O)/lcdctl $(O)/lcdwire

$(O)/lcdctl: $(LCDCTL) $(wildcard *.h) ../driver/textlcd.h
	$(CC) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(LCDCTL) $(LDLIBS)

$(O)/lcdwire: $(LCDWIRE) $(wildcard *.h lines-*.c)
	$(if $(GPIOD_MAJOR),,$(error lcdwire needs libgpiod: sudo apt install libgpiod-dev pkg-config))
	$(CC) $(WARNINGS) $(CPPFLAGS) $(GPIOD_CFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(LCDWIRE) \
		lines-gpiod$(GPIOD_MAJOR).c $(GPIOD_LIBS) $(LDLIBS)

clean:
	$(RM) $(O)/lcdctl $(O)/lcdwire

.PHONY: all clean
