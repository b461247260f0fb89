package io.adutora.service.project;

import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface ProjectRepository extends JpaRepository<Project, UUID> {
    Optional<Project> findBySlug(String slug);

    @Query("from Project order by slug limit :limit offset :offset")
    List<Project> page(int offset, int limit);

    long countBySlugIn(Collection<String> slugs);

    List<Project> findBySlugInOrderBySlug(Collection<String> slugs);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Project> findLockedById(UUID id);

    @Modifying
    @Query("delete from Project where id = :id")
    void remove(UUID id);
}
