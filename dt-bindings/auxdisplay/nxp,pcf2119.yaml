# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pcf2119.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCF2119 character LCD on I2C

maintainers:
  - The textlcd maintainers <maintainers@users.noreply.textlcd.example>

description:
  A controller for 16x2, 32x1 or 16x1 cells and 160 icons, with a generator for
  the LCD supply, VLCD. Voltages are those at 27 C. VLCD rises in the cold, and
  the upper limit of each voltage keeps it within the chip's 6.5 V at -40 C. That
  limit is lower with a steeper temperature coefficient, down to 5.306 V.

allOf:
  - $ref: textlcd-common.yaml#

properties:
  compatible:
    const: nxp,pcf2119

  reg:
    enum: [0x3a, 0x3b]

  reset-gpios:
    description: The POR pin, which is active high.
    maxItems: 1

  display-width-chars:
    enum: [16, 32]

  display-height-chars:
    enum: [1, 2]

  character-rom:
    enum: [a, d, f, i, r, s, ascii]
    default: s

  nxp,icons:
    description: The glass has icons. They take half of the 16 glyphs.
    type: boolean

  nxp,mirror-columns:
    description: The glass needs the P bit; its columns run from right to left.
    type: boolean

  nxp,mirror-rows:
    description: The glass needs the Q bit; its rows run from bottom to top.
    type: boolean

  nxp,mirror-right-half:
    description: A 32x1 glass needs the L bit; its right half is mirrored.
    type: boolean

  nxp,external-vlcd:
    description:
      VLCD is fed from outside. The driver then keeps the generator off, because
      running it against an external supply destroys the chip.
    type: boolean

  nxp,vlcd-microvolt:
    description: VLCD to start with.
    minimum: 2220000
    maximum: 5563000
    default: 4400000

  nxp,vlcd-min-microvolt:
    description:
      VLCD at the least contrast. The default is 0.4 V below nxp,vlcd-microvolt.
    minimum: 2220000
    maximum: 5563000

  nxp,vlcd-max-microvolt:
    description:
      VLCD at the most contrast. The default is 0.6 V above nxp,vlcd-microvolt.
    minimum: 2220000
    maximum: 5563000

  nxp,vlcd-icon-microvolt:
    description: VLCD while only icons show. The default is 0.6 of that for text.
    minimum: 2220000
    maximum: 5563000

  nxp,hv-stages:
    description:
      The factor by which the generator multiplies the supply voltage. The
      result must exceed VLCD.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [2, 3, 4]
    default: 3

  nxp,temperature-coefficient:
    description: How much VLCD falls as the chip warms, in 0.01 % per kelvin.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [16, 18, 21, 24]
    default: 16

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3a {
            compatible = "nxp,pcf2119";
            reg = <0x3a>;
            reset-gpios = <&gpio 17 0>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };
    };
