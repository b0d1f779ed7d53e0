/** A step of the build: it lists the classes that the launcher script puts in its class archive. */
@NullMarked
package org.standort.classlist;

import org.jspecify.annotations.NullMarked;
