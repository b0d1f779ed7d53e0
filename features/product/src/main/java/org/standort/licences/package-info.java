/** A step of the build, which gathers the libraries' licences. It is not in the distribution. */
@NullMarked
package org.standort.licences;

import org.jspecify.annotations.NullMarked;
