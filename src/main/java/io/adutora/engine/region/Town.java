package io.adutora.engine.region;

/** A place that draws water or sends sewage. With a flow of 0 it is a junction, which a plan may leave out. */
public record Town(String id, double flowLps) {}
