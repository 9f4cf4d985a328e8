/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The few kernel helpers that parser, screen and render use, for building them
 * on the host. Makefile forces this header in, and stands empty files in for
 * the kernel's own.
 */
#ifndef KERNEL_SHIM_H
#define KERNEL_SHIM_H

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <linux/types.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
#define u64	__u64
#define s32	__s32

#define U16_MAX		0xffff
#define fallthrough	__attribute__((__fallthrough__))

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof(*(a)))
#endif
#define BIT(n)		(1UL << (n))
#define GENMASK(h, l)	((2UL << (h)) - BIT(l))

#define min(a, b)	({ typeof(a) _a = (a); typeof(b) _b = (b); _a < _b ? _a : _b; })
#define max(a, b)	({ typeof(a) _c = (a); typeof(b) _d = (b); _c > _d ? _c : _d; })
#define clamp(v, lo, hi) min(max(v, lo), hi)

#define hweight32	__builtin_popcount

static inline int fls(unsigned int x)
{
	return x ? 32 - __builtin_clz(x) : 0;
}

#endif /* KERNEL_SHIM_H */
