# SPDX-License-Identifier: GPL-2.0-or-later
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/textlcd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules with an HD44780-compatible controller

maintainers:
  - The textlcd maintainers <maintainers@textlcd.invalid>

description:
  A parallel module on GPIO lines or behind a PCF8574 I2C expander, or the
  WH1602LR, which has a microcontroller for I2C, SPI and UART. The compatible
  gives geometry and character ROM. A start value for something that the
  hardware lacks is ignored. Properties that hit,hd44780 has keep their names.

properties:
  compatible:
    enum:
      - hit,hd44780u              # any module on GPIO lines; 16x2, a00
      - textlcd,pcf8574-backpack  # any module on a PCF8574; 16x2, a00
      - wincom,wc1602e
      - winstar,wh1601l
      - winstar,wh1602b
      - winstar,wh1602lr
      - wintek,wm-c1602a

  label:
    description: Tells displays apart, as /dev/lcd-LABEL.

  display-width-chars:
    description: Columns. One row has up to 80, two rows 40, more rows 20.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      The offset of rows 3 and 4 from rows 1 and 2 in display memory. The
      default is the number of columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  textlcd,split:
    description: 1 if the only row is addressed as two halves, as on the WH1601L.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]

  textlcd,rom:
    description: The character ROM that is fitted.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, cyrillic]

  textlcd,encoding:
    description: Whether text is UTF-8 or ROM codes.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, raw]
    default: utf-8

  textlcd,wrap:
    description: 1 if long text goes on in the next row.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    default: 0

  textlcd,scroll:
    description: 1 if text after the last row moves the others up.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    default: 0

  textlcd,exclusive:
    description: 1 if only one writer may have the device open.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    default: 0

  textlcd,contrast:
    description: Higher is darker. The default suits the module.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100

  textlcd,brightness:
    description: Of the backlight, which is off at 0.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100

  textlcd,oscillator-khz:
    description: The controller's clock, from which waits are computed.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 50
    maximum: 1000
    default: 190

  textlcd,repair-interval-ms:
    description: How often all of the controller's state is sent again; 0 is never.
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 3600000
    default: 5000

  textlcd,idle-timeout-sec:
    description: Display and backlight go off after this long unchanged; 0 is never.
    maximum: 86400
    default: 0

  textlcd,startup-message:
    description: Up to 255 bytes, shown until the first write. The default is the model.
    $ref: /schemas/types.yaml#/definitions/string

  textlcd,shutdown-message:
    description: Up to 255 bytes, left on the display. The default is a dark, blank one.
    $ref: /schemas/types.yaml#/definitions/string

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    description: E.
    maxItems: 1

  rs-gpios:
    description: RS.
    maxItems: 1

  rw-gpios:
    description: R/W, which stays low without textlcd,read-busy-flag.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  textlcd,read-busy-flag:
    description:
      The data lines may be read. A module on 5 V then drives them to 5 V,
      which can destroy a 3.3 V input.
    type: boolean

  reg:
    description: The I2C address or the SPI chip select.
    maxItems: 1

  textlcd,data-pins:
    description: The expander's pins for DB4 to DB7; by default 4, 5, 6 and 7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  textlcd,rs-pin:
    description: The expander's pin for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  textlcd,rw-pin:
    description: The expander's pin for R/W, which stays low.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  textlcd,enable-pin:
    description: The expander's pin for E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 2

  textlcd,backlight-pin:
    description: The expander's pin for the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  textlcd,backlight-active-low:
    description: The backlight is lit while the expander's pin is low.
    type: boolean

  spi-max-frequency:
    maximum: 100000

  spi-cpha: true
  spi-cpol: true

  current-speed:
    description: The baud rate that the WH1602LR is set to.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4800, 9600, 14400, 19200, 57600]
    default: 9600

patternProperties:
  "^(backlight|contrast)$":
    description: The PWM that dims the backlight, or that makes V0 through a filter.
    type: object
    additionalProperties: false

    properties:
      pwms:
        maxItems: 1

    required:
      - pwms

required:
  - compatible

dependencies:
  textlcd,read-busy-flag: [rw-gpios]

allOf:
  - if:
      properties:
        compatible:
          enum:
            - textlcd,pcf8574-backpack
            - winstar,wh1602lr
    then:
      patternProperties:
        "-gpios$": false
    else:
      properties:
        reg: false
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios

  - if:
      properties:
        compatible:
          const: textlcd,pcf8574-backpack
    then:
      required:
        - reg
    else:
      patternProperties:
        "^textlcd,(.*-pins?|backlight-active-low)$": false

  - if:
      properties:
        compatible:
          const: winstar,wh1602lr
    then:
      properties:
        backlight: false
        contrast: false
    else:
      patternProperties:
        "^(spi-.*|current-speed)$": false

additionalProperties: false

examples:
  - |
    lcd {
        compatible = "winstar,wh1602b";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;

        contrast {
            pwms = <&pwm 0 40000 0>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@27 {
            compatible = "textlcd,pcf8574-backpack";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };

  - |
    serial {
        lcd {
            compatible = "winstar,wh1602lr";
            current-speed = <19200>;
        };
    };
