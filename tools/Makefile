# SPDX-License-Identifier: GPL-2.0-only
# lcdctl and textlcd-status need only libc; lcdwire needs libgpiod too, and the
# terminfo entry tic. O= builds elsewhere.

O ?= .
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
TIC ?= tic
WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare

LCDCTL := $(sort $(wildcard ctl/*.c ctl/*/*.c common/*.c))
STATUS := $(sort $(wildcard status/*.c)) common/base.c common/cli.c \
	  $(addprefix ctl/panel/,absent.c device.c sysfs.c)

GPIOD_MAJOR ?= $(firstword $(subst ., ,$(shell $(PKG_CONFIG) --modversion libgpiod 2>/dev/null)))
GPIOD_CFLAGS ?= $(shell $(PKG_CONFIG) --cflags libgpiod)
GPIOD_LIBS ?= $(shell $(PKG_CONFIG) --libs libgpiod)
LCDWIRE := $(filter-out wire/hw/lines-%,$(sort $(wildcard wire/*.c wire/*/*.c common/*.c)))

all: $(O)/lcdctl $(O)/lcdwire $(O)/textlcd-status $(O)/terminfo/t/textlcd

$(O)/lcdctl: $(LCDCTL) $(wildcard ctl/*.h ctl/*/*.h common/*.h) ../driver/textlcd.h
	$(CC) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(LCDCTL) $(LDLIBS)

$(O)/textlcd-status: $(STATUS) $(wildcard status/*.h ctl/panel/*.h common/*.h) ../driver/textlcd.h
	$(CC) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(STATUS) $(LDLIBS)

$(O)/lcdwire: $(LCDWIRE) $(wildcard wire/*.h wire/*/*.h common/*.h wire/hw/lines-*.c)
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
