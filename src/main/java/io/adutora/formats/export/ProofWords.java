package io.adutora.formats.export;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.result.Solve;
import java.util.Objects;
import java.util.Optional;

/** What a result's status, bound and gap mean, and what they hold for. */
public final class ProofWords {
    private ProofWords() {}

    /** Empty if there is no bound. */
    public static Optional<Message> of(PlanDocument plan) {
        Solve solve = plan.result().solve();
        Double gapPercent = solve.gapPercent();
        if (gapPercent == null) {
            return Optional.empty();
        }
        boolean isOptimal = solve.status() == Solve.Status.OPTIMAL;
        Object gap = Arguments.grouped(Math.ceil(100 * gapPercent - 1e-9) / 100, 2);
        if (plan.village().isPresent()) {
            return Optional.of(ofVillage(plan, isOptimal, gap));
        }
        return Optional.of(
                switch (scope(plan)) {
                    case GRID ->
                        isOptimal
                                ? Messages.of("report.proof.optimalRoute")
                                : Messages.of("report.proof.gapOfRoute", gap);
                    case CANDIDATES ->
                        isOptimal
                                ? Messages.of("report.proof.optimalLayout")
                                : Messages.of("report.proof.gapOfLayout", gap);
                    case DESIGN -> ofDesign(plan, isOptimal, gap);
                });
    }

    /** For a table's cell, beside a status or a bound. */
    public static Message scopeName(Solve.Scope scope) {
        return switch (scope) {
            case GRID -> Messages.of("sheet.scope.grid");
            case CANDIDATES -> Messages.of("sheet.scope.candidates");
            case DESIGN -> Messages.of("sheet.scope.design");
        };
    }

    /** Of a route or a network. A result that does not say is from a release that had one scope for each. */
    public static Solve.Scope scope(PlanDocument plan) {
        return Objects.requireNonNullElse(
                plan.result().solve().provenFor(), plan.isRoute() ? Solve.Scope.GRID : Solve.Scope.CANDIDATES);
    }

    private static Message ofDesign(PlanDocument plan, boolean isOptimal, Object gap) {
        double bound =
                Math.floor(Objects.requireNonNullElse(plan.result().solve().lowerBound(), 0.0));
        return Messages.joined(
                isOptimal
                        ? Messages.of("report.proof.optimalDesign")
                        : Messages.of(
                                "report.proof.gapOfDesign",
                                gap,
                                plan.result().costs().currency(),
                                Arguments.grouped(bound, 0)),
                Messages.of(plan.isRoute() ? "report.proof.onlyThisRoute" : "report.proof.onlyThisLayout"));
    }

    private static Message ofVillage(PlanDocument plan, boolean isOptimal, Object gap) {
        // A result that does not say is from a build that compared only on each manifold.
        boolean overVillage =
                Objects.equals(plan.result().assumptions().settings().get("spreadOver"), "village");
        return isOptimal
                ? Messages.of(overVillage ? "report.proof.optimalOverVillage" : "report.proof.optimalOverManifolds")
                : Messages.of(overVillage ? "report.proof.gapOverVillage" : "report.proof.gapOverManifolds", gap);
    }
}
