/** The groups of options that several commands share. */
@NullMarked
package org.standort.cli.options;

import org.jspecify.annotations.NullMarked;
