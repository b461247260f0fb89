package io.adutora.service.job;

import java.util.concurrent.CancellationException;

/** Lets jobs run side by side on this node, or one alone when it must be known whether that one is at fault. */
final class Turns {
    private static final long LOOK_EVERY_MS = 100;

    private int running;
    private int waitingToBeAlone;
    private boolean isTakenAlone;
    private long given;

    /** {@code whileWaiting} may throw, to give up. */
    synchronized Turn take(boolean alone, Runnable whileWaiting) {
        waitingToBeAlone += alone ? 1 : 0;
        try {
            while (alone ? running > 0 : (isTakenAlone || waitingToBeAlone > 0)) {
                whileWaiting.run();
                wait(LOOK_EVERY_MS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            waitingToBeAlone -= alone ? 1 : 0;
        }
        isTakenAlone = alone;
        return new Turn(++given, running++ > 0);
    }

    final class Turn implements AutoCloseable {
        private final long number;
        private final boolean joinedOthers;
        private boolean isOver;

        private Turn(long number, boolean joinedOthers) {
            this.number = number;
            this.joinedOthers = joinedOthers;
        }

        boolean hadCompany() {
            synchronized (Turns.this) {
                return joinedOthers || given != number;
            }
        }

        @Override
        public void close() {
            synchronized (Turns.this) {
                if (!isOver) {
                    isOver = true;
                    running--;
                    isTakenAlone = false;
                    Turns.this.notifyAll();
                }
            }
        }
    }
}
