#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Show the load average every two seconds."""

import os
import time

# Without buffering=1, Python would keep the lines until it had 8 KiB of them.
device = os.environ.get("VFD_DEVICE", "/dev/vfd0")
with open(device, "w", buffering=1, encoding="utf-8") as display:
    while True:
        display.seek(0)  # back to the top row
        print("Load", f"{os.getloadavg()[0]:.2f}", file=display)
        time.sleep(2)
