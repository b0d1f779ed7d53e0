/** The seventh stage: what all kinds of table share. The packages below have a class for each. */
@NullMarked
package org.standort.format.table.kind;

import org.jspecify.annotations.NullMarked;
