# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character LCD panels

maintainers:
  - The textlcd maintainers <maintainers@users.noreply.textlcd.example>

select: false

properties:
  display-width-chars:
    description: Cells in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Rows of cells.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  character-rom:
    description:
      The controller's character ROM, which the driver cannot detect. With
      "ascii", it uses only the characters that every ROM has at their ASCII
      codes.
    $ref: /schemas/types.yaml#/definitions/string

  label:
    description:
      A name for the panel, of up to 31 bytes. It must not be a number or
      contain a slash.

  backlight-gpios:
    description: A switch for the backlight.
    maxItems: 1

  backlight:
    description: A dimmable backlight.
    $ref: /schemas/types.yaml#/definitions/phandle

  backlight-color:
    description: The colour that a colour backlight starts in, as 0xRRGGBB.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xffffff
    default: 0xffffff

  backlight-default-off:
    description: The backlight starts dark.
    type: boolean

  linux,backlight-idle-sec:
    description:
      The backlight goes off when no new text has shown for this long, and comes
      back with the next. 0 means never.
    maximum: 2592000
    default: 0

  linux,lcd-number:
    description: The N of /dev/lcdN. The default is the lowest that is free.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  linux,auxdisplay-link:
    description:
      Make /sys/devices/platform/auxdisplay lead to this panel, for programs
      that read the size of a hit,hd44780 node there. One panel may have it.
    type: boolean

  linux,boot-text:
    description: Shown from probe until other text is written.
    $ref: /schemas/types.yaml#/definitions/string

  linux,shutdown-text:
    description:
      Left on the glass at shutdown. Without it, display and backlight are
      switched off.
    $ref: /schemas/types.yaml#/definitions/string

  linux,reboot-text:
    description: Left on the glass at a reboot, instead of linux,shutdown-text.
    $ref: /schemas/types.yaml#/definitions/string

  linux,shutdown-keep:
    description:
      At a shutdown or reboot for which no text is given, the glass keeps what
      it shows and the backlight stays as it is.
    type: boolean

  linux,refresh-ms:
    description:
      Time between refreshes, which send the controller its whole state again.
      It is at least 100 ms, or 0 for no refreshes.
    maximum: 3600000
    default: 10000

required:
  - display-width-chars
  - display-height-chars

additionalProperties: true
