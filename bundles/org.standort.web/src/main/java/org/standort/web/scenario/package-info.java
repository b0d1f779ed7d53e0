/** Ideas that a request tries on a kept problem: other rules, other data and a layout. */
@NullMarked
package org.standort.web.scenario;

import org.jspecify.annotations.NullMarked;
