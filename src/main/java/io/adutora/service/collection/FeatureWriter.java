package io.adutora.service.collection;

import io.adutora.formats.collection.Item;
import io.adutora.service.StoredJson;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.WKBWriter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

/** Inserts a version's features in plain batches, which for a large table takes a fraction of the time of entities. */
@Repository
class FeatureWriter {
    private static final int FEATURES_PER_BATCH = 500;

    private static final String INSERT =
            "insert into feature (collection_id, ordinal, source_row, properties_json, shape) values (?, ?, ?, ?, ?)";
    private static final int[] TYPES = {Types.OTHER, Types.INTEGER, Types.INTEGER, Types.VARCHAR, Types.BINARY};

    private final JdbcTemplate jdbc;

    FeatureWriter(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    void insert(UUID collectionId, List<Item> items) {
        // Both databases take extended WKB as a geometry.
        WKBWriter wkb = new WKBWriter(2, true);
        for (int start = 0; start < items.size(); start += FEATURES_PER_BATCH) {
            List<@Nullable Object[]> batch = new ArrayList<>();
            for (int index = start; index < Math.min(items.size(), start + FEATURES_PER_BATCH); index++) {
                Item item = items.get(index);
                byte[] shape = item.geometry() == null ? null : wkb.write(item.geometry());
                batch.add(new @Nullable Object[] {
                    collectionId, index + 1, item.row(), StoredJson.write(item.properties()), shape
                });
            }
            jdbc.batchUpdate(INSERT, batch, TYPES);
        }
    }
}
