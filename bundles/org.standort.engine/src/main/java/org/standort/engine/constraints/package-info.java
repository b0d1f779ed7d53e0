/** Feasible layouts and moves: placements, rules, the cap on moves and the budget. */
@NullMarked
package org.standort.engine.constraints;

import org.jspecify.annotations.NullMarked;
