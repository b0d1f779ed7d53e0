/** The search under a cap on moves or a budget. */
@NullMarked
package org.standort.strategy.search.capped;

import org.jspecify.annotations.NullMarked;
