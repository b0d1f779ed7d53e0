/** The sixth stage: a table with a value for pairs of names, as a chart or as a list. */
@NullMarked
package org.standort.format.table.pairs;

import org.jspecify.annotations.NullMarked;
