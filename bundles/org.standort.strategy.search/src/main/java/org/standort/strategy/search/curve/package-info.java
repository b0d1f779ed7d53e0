/** The searches for the best layout at each number of moves. */
@NullMarked
package org.standort.strategy.search.curve;

import org.jspecify.annotations.NullMarked;
