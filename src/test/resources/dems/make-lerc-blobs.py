#!/usr/bin/env python3
"""Writes LERC blobs of the versions and codings that GDAL does not, with Esri's libLerc. A name ends in its version."""
import ctypes
import struct

COLUMNS, ROWS = 45, 37
UINT8, INT16 = (1, "B"), (2, "h")
GROUNDS = {
    "r": lambda cell: cell % COLUMNS * 3 + cell // COLUMNS * 2,
    "t": lambda cell: cell * cell % 7 * 1000,
    "s": lambda cell: cell % 5 * 50 if cell * cell % 11 == 1 else 7,
}

lerc = ctypes.CDLL("libLerc.so.4")
cells = range(COLUMNS * ROWS)
for name in "ramp-2 ramp-3 ramp-6 terraces-2 terraces-5 ramp8-2 ramp8-4 spots8-4".split():
    type_code, letter = UINT8 if "8-" in name else INT16
    samples = struct.pack(f"<{len(cells)}{letter}", *map(GROUNDS[name[0]], cells))
    valid = bytes(cell % 101 != 0 for cell in cells)
    blob, length = ctypes.create_string_buffer(1 << 16), ctypes.c_uint()
    status = lerc.lerc_encodeForVersion(
        samples, int(name[-1]), type_code, 1, COLUMNS, ROWS, 1, 1, valid, ctypes.c_double(0),
        blob, len(blob), ctypes.byref(length))
    assert status == 0, name
    with open(f"lerc/{name}", "wb") as file:
        file.write(blob.raw[:length.value])
