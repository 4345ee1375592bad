# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/futaba,vfd.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Serial vacuum fluorescent character displays

maintainers:
  - Vfd maintainers <maintainers@users.noreply.vfd.example>

description:
  One-line vacuum fluorescent displays with a write-only serial input. A display
  is either the child of an SPI controller, or stands anywhere else and names
  the GPIO lines that drive it. The US16MY02AA has no chip select, so on SPI it
  must be the only enabled child of its controller.

properties:
  compatible:
    enum:
      - futaba,13-st-84gink
      - futaba,16-bd-08gink
      - futaba,16-bt-131ink
      - futaba,8-md-06inkm
      - futaba,us16my02aa
      - princeton,pt6302
      - samsung,16l102da4

  reg:
    maxItems: 1

  clk-gpios:
    description: The shift clock (CP, SCLK).
    maxItems: 1

  data-gpios:
    description: The serial data input (DA, SDAT).
    maxItems: 1

  cs-gpios:
    description: The chip select, active low.
    maxItems: 1

  reset-gpios:
    description: The reset input, active low.
    maxItems: 1

  vdd-supply:
    description: Logic supply. It comes on first and goes off last.

  filament-supply:
    description: Filament supply.

  vh-supply:
    description: Grid and anode supply (VH, VFL). It comes on last and goes off first.

  default-brightness:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Brightness at start, in the display's own steps. 0 is dark. The default is
      the highest step.
    maximum: 240

  boot-message:
    $ref: /schemas/types.yaml#/definitions/string
    description: UTF-8 text to show at start. The default is a blank display.

  reverse-digits:
    type: boolean
    description: The glass is wired with the controller's first digit on the right.

  num-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Number of character cells in the glass.
    minimum: 9
    maximum: 16
    default: 16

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
      required:
        - spi-max-frequency
    else:
      properties:
        spi-max-frequency: false
      required:
        - clk-gpios
        - data-gpios

  - if:
      properties:
        compatible:
          contains:
            const: futaba,us16my02aa
    then:
      properties:
        cs-gpios: false
        default-brightness:
          maximum: 31
        # The clock may stay high for 20 us at most.
        spi-max-frequency:
          minimum: 25000
    else:
      dependencies:
        clk-gpios: [ cs-gpios ]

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
          not:
            contains:
              const: princeton,pt6302
    then:
      properties:
        num-chars: false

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
