package io.adutora.engine.survey;

import io.adutora.engine.route.Surveyor;
import io.adutora.engine.route.Zone;
import io.adutora.engine.terrain.Terrain;
import java.util.List;
import java.util.function.Supplier;

/**
 * The ground that mains are laid on.
 *
 * @param terrains gives a terrain for each thread that asks
 * @param avoidLevelWater whether routes keep off the exactly level surfaces that stand for seas and lakes
 */
public record Landscape(Supplier<Terrain> terrains, List<Zone> zones, boolean avoidLevelWater) {
    public Landscape(Supplier<Terrain> terrains, List<Zone> zones) {
        this(terrains, zones, false);
    }

    public Surveyor surveyor() {
        return new Surveyor(terrains.get(), zones);
    }
}
