package io.adutora.formats.table;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** What a reader had to assume about a ring. The mark travels with the ring, so that only rows that are kept get a warning. */
public enum RingFlaw {
    UNCLOSED,
    /** Inside another ring and wound the same way, where the winding should tell a hole from a shell. */
    HOLE_WOUND_AS_SHELL;

    void mark(LinearRing ring) {
        ring.setUserData(this);
    }

    public boolean isIn(Geometry geometry) {
        for (Object line : LinearComponentExtracter.getLines(geometry)) {
            if (equals(((Geometry) line).getUserData())) {
                return true;
            }
        }
        return false;
    }
}
