package io.adutora.service.collection;

import io.adutora.formats.ScratchFolder;
import io.adutora.formats.collection.CollectionReader;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import io.adutora.service.Settings;
import io.adutora.service.project.Project;
import io.adutora.service.upload.Category;
import io.adutora.service.upload.ReceivedFile;
import io.adutora.service.upload.Upload;
import io.adutora.service.upload.Uploads;
import io.adutora.service.web.Refusal;
import io.adutora.service.web.Urls;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Stores tables and vector files, and reads their items back. */
@Service
public class FeatureCollections {
    private static final int FEATURES_PER_FLUSH = 500;
    /** A collection is read whole, and one at the limits takes hundreds of megabytes. */
    private static final long HEAP_PER_READER_BYTES = 1L << 30;

    private final Uploads uploads;
    private final FeatureRepository features;
    private final EntityManager entities;
    private final TransactionTemplate transaction;
    private final Settings settings;
    private final Semaphore reading =
            new Semaphore((int) Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_PER_READER_BYTES), true);

    FeatureCollections(
            Uploads uploads,
            FeatureRepository features,
            EntityManager entities,
            TransactionTemplate transaction,
            Settings settings) {
        this.uploads = uploads;
        this.features = features;
        this.entities = entities;
        this.transaction = transaction;
        this.settings = settings;
    }

    /** Stores the whole file as the name's next version, or nothing. */
    public Uploads.Added store(
            Project project, String name, InputStream body, @Nullable String filename, CollectionReader.Hints hints)
            throws IOException {
        Urls.checkName("name", name);
        try (ScratchFolder scratch = new ScratchFolder(settings.scratchFolder())) {
            ReceivedFile file = ReceivedFile.receive(body, filename, settings.maxCollectionSize(), scratch);
            reading.acquireUninterruptibly();
            try {
                CollectionReader.Contents contents =
                        CollectionReader.read(file.path(), hints, settings.tableLimits(), scratch);
                return transaction.execute(unused -> {
                    Uploads.Added added = uploads.add(project, Category.COLLECTION, name, file);
                    insert(added.upload().id(), hints.kind(), contents);
                    return added;
                });
            } finally {
                reading.release();
            }
        }
    }

    public Kind kind(Upload upload) {
        return collection(upload).kind;
    }

    public List<Item> items(Upload upload) {
        return features.page(upload.id(), 0, Integer.MAX_VALUE).stream()
                .map(StoredFeature::item)
                .toList();
    }

    StoredCollection collection(Upload upload) {
        return Optional.ofNullable(entities.find(StoredCollection.class, upload.id()))
                .orElseThrow(() -> Refusal.notFound("The collection was deleted meanwhile, with its project."));
    }

    private void insert(UUID id, Kind kind, CollectionReader.Contents contents) {
        entities.persist(new StoredCollection(id, kind, contents));
        for (int i = 0; i < contents.items().size(); i++) {
            if (i % FEATURES_PER_FLUSH == 0) {
                entities.flush();
                entities.clear();
            }
            entities.persist(new StoredFeature(id, i + 1, contents.items().get(i)));
        }
    }
}
