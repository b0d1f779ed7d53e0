package org.standort.model;

/**
 * A layout with its costs.
 *
 * @param layout the layout
 * @param costs what it costs, term by term
 */
public record PricedLayout(Layout layout, Costs costs) {}
