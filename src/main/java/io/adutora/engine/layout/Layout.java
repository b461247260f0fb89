package io.adutora.engine.layout;

import io.adutora.engine.Proof;
import java.util.List;

/** The flow on every arc and from every root, in the problem's order, and how good that plan is. */
public record Layout(List<Double> arcFlows, List<Double> rootFlows, Proof proof) {}
