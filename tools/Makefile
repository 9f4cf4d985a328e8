# SPDX-License-Identifier: GPL-2.0-only
# lcdctl needs only libc; lcdwire needs libgpiod too. O= builds elsewhere.

O ?= .
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
WARNINGS := -Wall -Wextra -Wno-unused-parameter -Wno-sign-compare

LCDCTL := lcdctl.c cli.c panel.c sysfs.c input.c field.c textfile.c glyphfile.c \
	  cmd-info.c cmd-text.c cmd-draw.c cmd-mode.c cmd-test.c

all: $(O)/lcdctl

$(O)/lcdctl: $(LCDCTL) $(wildcard *.h) ../driver/textlcd.h
	$(CC) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(LCDCTL) $(LDLIBS)

clean:
	$(RM) $(O)/lcdctl $(O)/lcdwire

.PHONY: all clean
