package io.adutora.service.upload;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface UploadRepository extends JpaRepository<Upload, UUID> {
    @Query("from Upload where projectId = :projectId and isCurrent = true order by name")
    List<Upload> current(UUID projectId);

    @Query(
            "select coalesce(max(version), 0) from Upload where projectId = :projectId and category = :category and name = :name")
    int lastVersion(UUID projectId, Category category, String name);

    @Modifying
    @Query(
            "update Upload set isCurrent = false where projectId = :projectId and category = :category and name = :name and isCurrent = true")
    int retire(UUID projectId, Category category, String name);

    boolean existsByIdInAndUnusedSinceNotNull(Collection<UUID> ids);
}
