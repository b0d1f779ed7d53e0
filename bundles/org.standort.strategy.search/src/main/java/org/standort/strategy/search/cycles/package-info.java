/** Cycles of moves, where bans leave hardly any swap. */
@NullMarked
package org.standort.strategy.search.cycles;

import org.jspecify.annotations.NullMarked;
