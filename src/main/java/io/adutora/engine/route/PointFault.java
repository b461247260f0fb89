package io.adutora.engine.route;

/**
 * Why one of a problem's points cannot be on a route.
 *
 * @param index the point's place in the problem's list
 */
public record PointFault(int index, String message) {}
