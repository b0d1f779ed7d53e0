/** A population of layouts, and how it breeds. */
@NullMarked
package org.standort.strategy.search.memetic;

import org.jspecify.annotations.NullMarked;
