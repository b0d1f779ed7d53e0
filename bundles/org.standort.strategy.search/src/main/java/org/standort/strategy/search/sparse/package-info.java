/** Starts for sparse flows, which settle the large-scale order. */
@NullMarked
package org.standort.strategy.search.sparse;

import org.jspecify.annotations.NullMarked;
