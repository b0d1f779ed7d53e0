/** The assignment problem, where costs are linear or nearly so. */
@NullMarked
package org.standort.strategy.search.linear;

import org.jspecify.annotations.NullMarked;
