// SPDX-License-Identifier: GPL-2.0-only
/*
 * The buses and controllers, as one unit: see Kbuild
 */
#include "../bus/control-byte.c"
#include "../bus/expander.c"
#include "../bus/expander-keys.c"
#include "../bus/expander-wiring.c"
#include "../bus/gpio.c"
#include "../bus/i2c.c"
#include "../bus/lamp.c"
#include "../bus/mcp230xx.c"
#include "../bus/pcf8574.c"

#include "../ctrl/aip31068.c"
#include "../ctrl/geometry.c"
#include "../ctrl/hd44780.c"
#include "../ctrl/hd44780-layout.c"
#include "../ctrl/parallel.c"
#include "../ctrl/pcf2119.c"
#include "../ctrl/pcf2119-vlcd.c"
#include "../ctrl/size.c"
#include "../ctrl/st7032.c"
#include "../ctrl/st7066u.c"
#include "../ctrl/virtual.c"
#include "../ctrl/ws0010.c"
