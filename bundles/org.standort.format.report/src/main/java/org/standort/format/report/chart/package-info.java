/** The charts of the report and of the trade-off. */
@NullMarked
package org.standort.format.report.chart;

import org.jspecify.annotations.NullMarked;
