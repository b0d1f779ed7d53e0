/** The floor as a DXF drawing, for CAD programs. */
@NullMarked
package org.standort.format.report.dxf;

import org.jspecify.annotations.NullMarked;
