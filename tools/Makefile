# SPDX-License-Identifier: GPL-2.0-only
# lcdctl and textlcd-status need only libc; lcdwire needs libgpiod too, and the
# terminfo entry tic. O= builds elsewhere.

O ?= .
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
TIC ?= tic
WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare

DEVICE := $(addprefix panel/,absent.c device.c page.c sysfs.c)
SHARED := $(wildcard panel/*.h common/*.h) ../driver/textlcd.h
LCDCTL := $(sort $(wildcard ctl/*.c ctl/*/*.c panel/*.c common/*.c))
STATUS := $(sort $(wildcard status/*.c)) common/base.c common/cli.c $(DEVICE)

GPIOD_MAJOR ?= $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)
LCDWIRE := $(filter-out wire/hw/lines-%,$(sort $(wildcard wire/*.c wire/*/*.c common/*.c))) $(DEVICE)

all: $(O)/lcdctl $(O)/lcdwire $(O)/textlcd-status $(O)/terminfo/t/textlcd

$(O)/lcdctl: $(LCDCTL) $(wildcard ctl/*.h ctl/*/*.h) $(SHARED)
	$(CC) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(LCDCTL) $(LDLIBS)

$(O)/textlcd-status: $(STATUS) $(wildcard status/*.h) $(SHARED)
	$(CC) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(STATUS) $(LDLIBS)

$(O)/lcdwire: $(LCDWIRE) $(wildcard wire/*.h wire/*/*.h wire/hw/lines-*.c) $(SHARED)
	$(if $(GPIOD_MAJOR),,$(error lcdwire needs libgpiod: sudo apt install libgpiod-dev pkg-config))
	$(CC) $(WARNINGS) $(CPPFLAGS) $(GPIOD_CFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(LCDWIRE) \
		wire/hw/lines-gpiod$(GPIOD_MAJOR).c $(GPIOD_LIBS) $(LDLIBS)

# "lcdctl run" finds it here, beside itself, until it is installed.
$(O)/terminfo/t/textlcd: system/textlcd.terminfo
	mkdir -p $(@D)
	$(TIC) -o $(O)/terminfo $<

clean:
	$(RM) -r $(O)/lcdctl $(O)/lcdwire $(O)/textlcd-status $(O)/terminfo

.PHONY: all clean
