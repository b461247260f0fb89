package io.adutora.service.project;

import io.adutora.service.Now;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A named workspace. Its id is never reused, even if its slug is. */
@Entity
public class Project {
    @Id
    private UUID id;

    private String slug;
    private String name;
    private String currency;
    private Instant createdAt;

    protected Project() {}

    Project(String slug) {
        this.id = UUID.randomUUID();
        this.slug = slug;
        this.name = slug;
        this.currency = "BRL";
        this.createdAt = Now.instant();
    }

    public UUID id() {
        return id;
    }

    /** The name in its address. */
    public String slug() {
        return slug;
    }

    public String currency() {
        return currency;
    }

    public String name() {
        return name;
    }

    Instant createdAt() {
        return createdAt;
    }

    void describe(@Nullable String newName, @Nullable String newCurrency) {
        name = Objects.requireNonNullElse(newName, name);
        currency = Objects.requireNonNullElse(newCurrency, currency);
    }
}
