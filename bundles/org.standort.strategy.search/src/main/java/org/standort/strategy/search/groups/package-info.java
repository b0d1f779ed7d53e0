/** The search that moves whole groups of facilities, such as cells and departments. */
@NullMarked
package org.standort.strategy.search.groups;

import org.jspecify.annotations.NullMarked;
