/** The geometry of a hall's drawing: its scale, walls and obstacles, outlines and labels. */
@NullMarked
package org.standort.format.report.hall;

import org.jspecify.annotations.NullMarked;
