package io.adutora.engine.buildable.internal.search;

import io.adutora.engine.buildable.internal.model.Pipe;
import org.jspecify.annotations.Nullable;

/** One decision along a main, linked to those before it. */
record Decision(
        Type type,
        double atM,
        @Nullable Pipe pipe,
        double liftM,
        @Nullable Decision before) {

    enum Type {
        /** A reach of the pipe begins. */
        REACH,
        TANK,
        /** A station that stands at {@code atM} gets its lift. That is settled only at the next station or tank. */
        STATION
    }
}
