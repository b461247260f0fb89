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
 */
public record Landscape(Supplier<Terrain> terrains, List<Zone> zones) {
    public Surveyor surveyor() {
        return new Surveyor(terrains.get(), zones);
    }
}
