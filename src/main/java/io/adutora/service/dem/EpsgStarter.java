package io.adutora.service.dem;

import io.adutora.formats.crs.EpsgDataset;
import io.adutora.service.Settings;
import org.springframework.stereotype.Component;

/** Readies the EPSG dataset while the rest of the service starts. */
@Component
class EpsgStarter {
    EpsgStarter(Settings settings) {
        EpsgDataset.useCopyIn(settings.dataFolder().resolve("cache"));
        Thread warming = new Thread(EpsgDataset::warmUp, "epsg-warm-up");
        warming.setDaemon(true);
        warming.start();
    }
}
