package io.adutora.engine.buildable;

import io.adutora.engine.Proof;
import io.adutora.engine.design.MainDesign;
import java.util.Map;

/**
 * The answer of the {@link TreeDesigner}.
 *
 * @param mains by id, in the order in which they were given
 * @param proof of their total cost, for these routes and this layout
 */
public record TreeDesign(Map<String, MainDesign> mains, Proof proof) {}
