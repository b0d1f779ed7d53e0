package org.standort.format.table.kind.hall;

import org.standort.format.table.grid.Cell;
import org.standort.model.Footprint;

/** The floor that a facility covers, and the first cell that says so. */
record StatedPlace(Footprint footprint, Cell cell) {}
