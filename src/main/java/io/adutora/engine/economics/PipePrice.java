package io.adutora.engine.economics;

/** One commercial diameter, and what a metre of it costs laid. */
public record PipePrice(double diameterMm, double pricePerM) {}
