# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/futaba,vfd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Serial vacuum fluorescent character displays

maintainers:
  - Vfd maintainers <maintainers@users.noreply.vfd.example>

description:
  Vacuum fluorescent character displays with a serial input, which is only
  written. A display is either the child of an SPI controller, or stands
  anywhere else and names the GPIO lines that drive it. A display that has no
  chip select must be the only enabled child of its SPI controller. futaba,cig
  stands for any chip-in-glass tube with the commands of the 8-MD-06INKM.

properties:
  compatible:
    enum:
      - futaba,13-st-84gink
      - futaba,16-bd-08gink
      - futaba,16-bt-131ink
      - futaba,16-sd-13gink
      - futaba,8-md-06inkm
      - futaba,cig
      - futaba,us16my02aa
      - noritake,cu-u
      - princeton,pt6302
      - princeton,pt6314
      - samsung,16l102da4
      - samsung,16lf01
      - samsung,20t202da2ja
      - samsung,hcs-12ss59t

  reg:
    maxItems: 1

  spi-cpha: true

  spi-cpol:
    description:
      Together with spi-cpha, this says that the controller has the clock high
      before chip select falls, so that a display with a chip select and one row
      can have mode 3. It also works in mode 0. The displays with rows always
      take mode 3, and those without a chip select mode 1.

  clk-gpios:
    description: The shift clock (CP, SCLK, SCK).
    maxItems: 1

  data-gpios:
    description: The serial data input (DA, SDAT, SIO).
    maxItems: 1

  cs-gpios:
    description: The chip select or strobe, active low.
    maxItems: 1

  reset-gpios:
    description: The reset input, active low.
    maxItems: 1

  clock-frequency:
    description:
      The highest rate of the clock on clk-gpios, for long wires or a slow level
      shifter. The times around the clock grow with its period. The default is
      the highest rate that the display takes.
    minimum: 1000

  vdd-supply:
    description: Logic supply. It comes on first and goes off last.

  filament-supply:
    description: Filament supply.

  vh-supply:
    description: Grid and anode supply (VH, VFL). It comes on last and goes off first.

  power-off-delay-us:
    description:
      The time that vh-supply takes to drain. vdd-supply stays on for this long
      after it. It applies only if both are given.
    maximum: 10000000
    default: 500000

  default-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Brightness at start, in the display's own steps. 0 is dark. The default is
      the highest step, or 2 on noritake,cu-u.
    maximum: 240

  boot-message:
    $ref: /schemas/types.yaml#/definitions/string
    description: UTF-8 text to show at start. The default is a blank display.

  reverse-digits:
    type: boolean
    description: The glass is wired in the opposite direction to the model's usual one.

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Number of character cells in one row of the glass. With fewer than the
      glass has, each cell is lit for longer than its rating allows.
    minimum: 1
    maximum: 80
    default: 16

  num-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Another name for display-width-chars.
    minimum: 1
    maximum: 80
    default: 16

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Number of rows. All rows together hold 80 cells at most.
    enum: [ 1, 2, 4 ]
    default: 2

  futaba,font:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The number of the character ROM. With "ascii", only the characters that
      all of them share are used.
    enum: [ ascii, "02", "07" ]
    default: ascii

  noritake,font:
    $ref: /schemas/types.yaml#/definitions/string
    description: The character ROM that the module's jumper selects.
    enum: [ katakana, international ]
    default: katakana

  princeton,font:
    $ref: /schemas/types.yaml#/definitions/string
    description: The number of the character ROM, which ends the chip's part number.
    enum: [ "001", "002" ]
    default: "001"

required:
  - compatible

allOf:
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        clk-gpios: false
        data-gpios: false
        cs-gpios: false
        clock-frequency: false
      required:
        - spi-max-frequency
    else:
      properties:
        spi-cpha: false
        spi-cpol: false
        spi-max-frequency: false
      required:
        - clk-gpios
        - data-gpios

  - not:
      required:
        - display-width-chars
        - num-chars

  - if:
      properties:
        compatible:
          contains:
            enum:
              - futaba,us16my02aa
              - samsung,16lf01
    then:
      properties:
        cs-gpios: false
        spi-cpol: false
        default-brightness:
          maximum: 31
        # The clock may stay high for 20 us at most. An idle Raspberry Pi slows
        # its SPI clock, so ask for 62500 or more there.
        spi-max-frequency:
          minimum: 25000
    else:
      dependencies:
        clk-gpios: [ cs-gpios ]
        spi-cpha: [ spi-cpol ]
        spi-cpol: [ spi-cpha ]

  - if:
      properties:
        compatible:
          contains:
            const: samsung,20t202da2ja
    then:
      properties:
        reset-gpios: false

  - if:
      properties:
        compatible:
          contains:
            const: samsung,hcs-12ss59t
    then:
      properties:
        default-brightness:
          maximum: 15

  - if:
      properties:
        compatible:
          contains:
            enum:
              - futaba,16-bd-08gink
              - princeton,pt6302
              - samsung,16l102da4
    then:
      properties:
        default-brightness:
          maximum: 8

  - if:
      properties:
        compatible:
          contains:
            enum:
              - noritake,cu-u
              - princeton,pt6314
              - samsung,20t202da2ja
    then:
      properties:
        default-brightness:
          maximum: 4

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - futaba,cig
                - noritake,cu-u
                - princeton,pt6302
                - princeton,pt6314
    then:
      properties:
        display-width-chars: false
        num-chars: false

  - if:
      properties:
        compatible:
          contains:
            const: princeton,pt6302
    then:
      properties:
        display-width-chars:
          minimum: 9
          maximum: 16
        num-chars:
          minimum: 9
          maximum: 16

  - if:
      properties:
        compatible:
          contains:
            const: futaba,cig
    then:
      properties:
        display-width-chars:
          maximum: 16
        num-chars:
          maximum: 16
    else:
      properties:
        futaba,font: false

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - noritake,cu-u
                - princeton,pt6314
    then:
      properties:
        display-height-chars: false

  - if:
      properties:
        display-height-chars:
          const: 2
    then:
      properties:
        display-width-chars:
          maximum: 40
        num-chars:
          maximum: 40

  - if:
      properties:
        display-height-chars:
          const: 4
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          maximum: 20
        num-chars:
          maximum: 20

  - if:
      properties:
        compatible:
          not:
            contains:
              const: noritake,cu-u
    then:
      properties:
        noritake,font: false

  - if:
      properties:
        compatible:
          not:
            contains:
              const: princeton,pt6314
    then:
      properties:
        princeton,font: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "futaba,16-bt-131ink";
            reg = <0>;
            spi-max-frequency = <500000>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
            vdd-supply = <&reg_5v>;
            filament-supply = <&reg_filament>;
            vh-supply = <&reg_31v>;
            default-brightness = <120>;
            boot-message = "Starting";
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "princeton,pt6302";
        clk-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        cs-gpios = <&gpio 22 GPIO_ACTIVE_LOW>;
        num-chars = <12>;
        reverse-digits;
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "noritake,cu-u";
            reg = <0>;
            spi-max-frequency = <1000000>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            noritake,font = "international";
        };
    };
