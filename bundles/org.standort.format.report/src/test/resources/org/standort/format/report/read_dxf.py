"""Prints what ezdxf finds in a DXF file, and fails if its audit mends or faults anything."""

import sys

import ezdxf

drawing = ezdxf.readfile(sys.argv[1])
audit = drawing.audit()
if audit.errors or audit.fixes:
    sys.exit(str([each.message for each in audit.errors + audit.fixes]))
print("units", drawing.units)
print("extents", *drawing.header["$EXTMIN"][:2], *drawing.header["$EXTMAX"][:2])
print("frozen", *(layer.dxf.name for layer in drawing.layers if layer.is_frozen()))
for entity in drawing.modelspace():
    layer = drawing.layers.get(entity.dxf.layer).dxf.name
    if entity.dxftype() == "TEXT":
        print(layer, "text", entity.dxf.text)
    elif entity.dxftype() == "LWPOLYLINE" and entity.closed:
        print(layer, "ring", *(f"{x:.12g},{y:.12g}" for x, y in entity.vertices()))
