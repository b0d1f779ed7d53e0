/** Annealing by swaps. */
@NullMarked
package org.standort.strategy.search.annealing;

import org.jspecify.annotations.NullMarked;
