package io.adutora.engine.layout;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A part of the search: the plans that keep some decisions. Nothing in it changes once it is made.
 *
 * @param closed arcs that carry nothing
 * @param laid arcs that carry something
 * @param ranges narrower limits for some arcs
 * @param bound no plan here costs less
 * @param tolls where the bound's ascent starts
 */
record Branch(BitSet closed, BitSet laid, List<Range> ranges, double bound, Tolls tolls) {
    record Range(int arc, double least, double most) {}

    static Branch whole(double bound) {
        return new Branch(new BitSet(), new BitSet(), List.of(), bound, Tolls.NONE);
    }

    Branch closing(int arc) {
        return new Branch(with(closed, arc), laid, ranges, bound, tolls);
    }

    Branch laying(int arc) {
        return new Branch(closed, with(laid, arc), ranges, bound, tolls);
    }

    Branch narrowing(int arc, double least, double most) {
        List<Range> narrower = Stream.concat(
                        ranges.stream().filter(range -> range.arc() != arc), Stream.of(new Range(arc, least, most)))
                .toList();
        return new Branch(closed, laid, narrower, bound, tolls);
    }

    Branch startingFrom(Tolls other) {
        return new Branch(closed, laid, ranges, bound, other);
    }

    private static BitSet with(BitSet arcs, int arc) {
        BitSet more = new BitSet();
        more.or(arcs);
        more.set(arc);
        return more;
    }
}
