/** Problems, layouts and results as JSON for a front end to show. */
@NullMarked
package org.standort.web.view;

import org.jspecify.annotations.NullMarked;
