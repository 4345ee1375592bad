# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_VFD)		+= vfd.o
obj-$(CONFIG_VFD_SPI)		+= vfd-spi.o
obj-$(CONFIG_VFD_GPIO)		+= vfd-gpio.o

vfd-y				:= core.o models.o pm.o power.o properties.o worker.o wire/wires.o
vfd-y				+= ui/access.o ui/chardev.o ui/ioctl.o ui/stb.o ui/sysfs.o ui/window.o
vfd-$(CONFIG_VFD_LEDS)		+= ui/leds.o
vfd-$(CONFIG_VFD_CHARLCD)	+= ui/charlcd.o
vfd-$(CONFIG_VFD_LINEDISP)	+= ui/linedisp.o
vfd-y				+= text/decode.o text/font.o text/line.o text/look.o
vfd-y				+= text/rom.o text/segments.o text/standin.o text/unicode.o
vfd-y				+= input/ansi.o input/controls.o input/escape.o input/icons.o
vfd-y				+= input/raw.o input/terminal.o input/writer.o
vfd-y				+= state/state.o state/window.o
vfd-y				+= layout/bars.o layout/cells.o layout/layout.o layout/ration.o
vfd-y				+= frame/arrange.o frame/bookmark.o frame/follow.o frame/next.o
vfd-y				+= frame/paint.o frame/scene.o frame/scroll.o frame/share.o
vfd-y				+= frame/slots.o
vfd-y				+= controller/commands.o controller/tube.o
vfd-y				+= controller/10937.o controller/cig.o
vfd-y				+= controller/pt6302.o controller/pt6314.o

vfd-spi-y			:= bus/spi.o bus/spi-setup.o
vfd-gpio-y			:= bus/gpio.o

# trace.h, and the private headers of the two cores
CFLAGS_worker.o			:= -I$(src)
CFLAGS_ui/charlcd.o		:= -I$(srctree)/drivers/auxdisplay
CFLAGS_ui/linedisp.o		:= -I$(srctree)/drivers/auxdisplay
