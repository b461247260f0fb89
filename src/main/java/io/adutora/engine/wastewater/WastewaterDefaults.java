package io.adutora.engine.wastewater;

import io.adutora.engine.economics.PowerLaw;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.hydraulics.Hydraulics;
import java.util.Map;

/** The figures of Machado, Porto and Kaviski (2012), in Brazilian reais of about 2009. */
public final class WastewaterDefaults {
    public static final String TECHNOLOGY = "uasb-pond";

    /** A plant's price by its flow in m³/s, for each technology. */
    public static final Map<String, PowerLaw> TECHNOLOGIES = Map.of(
            "uasb",
            new PowerLaw(22_429_142.68, 1.277),
            TECHNOLOGY,
            new PowerLaw(22_429_142.68, 0.777),
            "uasb-flotation",
            new PowerLaw(137_815_149.71, 1.504));

    /** Those of supply, with the price of a sewage pumping station. */
    public static final Prices PRICES = Prices.DEFAULTS.withStationByCv(new PowerLaw(149_089.08, 1.502));

    /** Those of supply, with pumps that run all day. */
    public static final Hydraulics HYDRAULICS = Hydraulics.DEFAULTS.withPumpingHoursPerDay(24);

    private WastewaterDefaults() {}
}
