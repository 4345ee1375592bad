#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Usage: chrt POLICY PRIORITY COMMAND...
# The demo's stand-in for chrt, which its busybox lacks. It only runs the command.
shift 2
exec "$@"
