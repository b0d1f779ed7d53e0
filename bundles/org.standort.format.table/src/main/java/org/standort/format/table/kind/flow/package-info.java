/** The tables that say what passes between facilities. */
@NullMarked
package org.standort.format.table.kind.flow;

import org.jspecify.annotations.NullMarked;
