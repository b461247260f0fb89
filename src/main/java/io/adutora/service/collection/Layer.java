package io.adutora.service.collection;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/** Features held in memory, with a spatial index, one type of geometry, and the same properties throughout. */
public final class Layer {
    /** One feature as it is given. */
    public record Member(
            int id,
            Map<String, Object> properties,
            @Nullable Geometry geometry) {}

    final String title;
    final String kind;
    final List<String> columns;
    final Envelope extent = new Envelope();

    private final List<Member> members;
    private final STRtree index = new STRtree();

    public Layer(String title, String kind, List<Member> given) {
        this.title = title;
        this.kind = kind;
        columns = given.stream()
                .flatMap(member -> member.properties().keySet().stream())
                .distinct()
                .toList();
        // GIS clients take each field's type from the first few features, so some with a value for each go first.
        Stream<Member> specimens = columns.stream()
                .flatMap(column -> given.stream()
                        .filter(member -> member.properties().get(column) != null)
                        .limit(1));
        Set<Integer> placed = new HashSet<>();
        members = Stream.concat(specimens, given.stream())
                .filter(member -> placed.add(member.id()))
                .toList();
        for (Member member : members) {
            Geometry geometry = member.geometry();
            if (geometry != null) {
                extent.expandToInclude(geometry.getEnvelopeInternal());
                index.insert(geometry.getEnvelopeInternal(), member.id());
            }
        }
        index.build();
    }

    public int size() {
        return members.size();
    }

    /** A feature with no geometry matches every box. */
    List<Member> within(@Nullable Geometry box) {
        if (box == null) {
            return members;
        }
        Set<Object> near = new HashSet<>();
        index.query(box.getEnvelopeInternal(), near::add);
        return members.stream()
                .filter(member ->
                        member.geometry() == null || (near.contains(member.id()) && box.intersects(member.geometry())))
                .toList();
    }
}
