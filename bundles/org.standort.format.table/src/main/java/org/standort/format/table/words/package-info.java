/** The second stage, after {@code grid}: what the words in cells mean, in English and German. */
@NullMarked
package org.standort.format.table.words;

import org.jspecify.annotations.NullMarked;
