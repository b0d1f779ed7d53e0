/** What several searches are made of. */
@NullMarked
package org.standort.strategy.search.parts;

import org.jspecify.annotations.NullMarked;
