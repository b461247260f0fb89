package io.adutora.engine.wastewater;

import io.adutora.engine.economics.PowerLaw;
import org.jspecify.annotations.Nullable;

/**
 * A site where sewage could be treated, or is.
 *
 * @param costByM3s its price by the flow that it treats, in m³/s
 * @param minLps if it is in use
 * @param maxLps infinite if there is no limit
 * @param required whether it must be in use
 * @param quote a lump sum in place of the curve: 0 for a plant that exists
 */
public record Plant(
        String id,
        PowerLaw costByM3s,
        double minLps,
        double maxLps,
        boolean required,
        @Nullable Double quote) {}
