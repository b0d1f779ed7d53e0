/** The default search for halls, and the one for their trade-off. */
@NullMarked
package org.standort.strategy.hall;

import org.jspecify.annotations.NullMarked;
