/** What becomes of a layout's moves after the search: fewer of them, stages, and their worth. */
@NullMarked
package org.standort.engine.moves;

import org.jspecify.annotations.NullMarked;
