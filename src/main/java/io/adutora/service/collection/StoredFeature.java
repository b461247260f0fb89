package io.adutora.service.collection;

import io.adutora.formats.collection.Item;
import io.adutora.service.StoredJson;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One item of one version of a collection. */
@Entity
@Table(name = "feature")
@IdClass(StoredFeature.Key.class)
class StoredFeature {
    record Key(UUID collectionId, int ordinal) {}

    @Id
    UUID collectionId;

    @Id
    int ordinal;

    int sourceRow;
    String propertiesJson;

    @Nullable
    Geometry shape;

    protected StoredFeature() {}

    Item item() {
        return new Item(sourceRow, StoredJson.members(propertiesJson), shape);
    }
}
