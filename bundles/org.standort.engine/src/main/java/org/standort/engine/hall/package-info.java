/** The layouts of halls: their costs, a first one, and the reasons why there may be none. */
@NullMarked
package org.standort.engine.hall;

import org.jspecify.annotations.NullMarked;
