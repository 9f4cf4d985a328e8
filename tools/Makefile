# SPDX-License-Identifier: GPL-2.0-only
# lcdctl needs only libc; lcdwire needs libgpiod too, and the terminfo entry tic.
# O= builds elsewhere.

O ?= .
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
TIC ?= tic
WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare

LCDCTL := $(sort $(wildcard ctl/*.c ctl/*/*.c common/*.c))

GPIOD_MAJOR ?= $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)
LCDWIRE := $(filter-out wire/hw/lines-%,$(sort $(wildcard wire/*.c wire/*/*.c common/*.c)))

all: $(O)/lcdctl $(O)/lcdwire $(O)/terminfo/t/textlcd

$(O)/lcdctl: $(LCDCTL) $(wildcard ctl/*.h ctl/*/*.h common/*.h) ../driver/textlcd.h
	$(CC) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(LCDCTL) $(LDLIBS)

$(O)/lcdwire: $(LCDWIRE) $(wildcard wire/*.h wire/*/*.h common/*.h wire/hw/lines-*.c)
	$(if $(GPIOD_MAJOR),,$(error lcdwire needs libgpiod: sudo apt install libgpiod-dev pkg-config))
	$(CC) $(WARNINGS) $(CPPFLAGS) $(GPIOD_CFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(LCDWIRE) \
		wire/hw/lines-gpiod$(GPIOD_MAJOR).c $(GPIOD_LIBS) $(LDLIBS)

# "lcdctl run" finds it here, beside itself, until it is installed.
$(O)/terminfo/t/textlcd: system/textlcd.terminfo
	mkdir -p $(@D)
	$(TIC) -o $(O)/terminfo $<

clean:
	$(RM) -r $(O)/lcdctl $(O)/lcdwire $(O)/terminfo

.PHONY: all clean
