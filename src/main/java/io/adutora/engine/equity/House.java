package io.adutora.engine.equity;

/** A house, and the pipe of its own that runs to it from the tank. */
public record House(String id, double elevationM, double residents, double diameterMm, double lengthM) {}
