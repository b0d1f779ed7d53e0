/** Joins bnd's launcher to the command line. It is not part of the distribution. */
@NullMarked
package org.standort.bndtools;

import org.jspecify.annotations.NullMarked;
