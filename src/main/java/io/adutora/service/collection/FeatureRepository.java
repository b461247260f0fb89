package io.adutora.service.collection;

import java.util.List;
import java.util.UUID;
import org.locationtech.jts.geom.Geometry;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface FeatureRepository extends JpaRepository<StoredFeature, StoredFeature.Key> {
    /** OGC API - Features has a feature with no geometry match every box. */
    String IN_BOX =
            " from StoredFeature where collectionId = :collectionId and (shape is null or st_intersects(shape, :box) = true)";

    @Query("from StoredFeature where collectionId = :collectionId and ordinal > :offset order by ordinal limit :limit")
    List<StoredFeature> page(UUID collectionId, int offset, int limit);

    @Query(IN_BOX + " order by ordinal limit :limit offset :offset")
    List<StoredFeature> pageInBox(UUID collectionId, Geometry box, int offset, int limit);

    @Query("select count(*)" + IN_BOX)
    long countInBox(UUID collectionId, Geometry box);
}
