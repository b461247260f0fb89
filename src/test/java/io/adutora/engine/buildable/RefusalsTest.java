package io.adutora.engine.buildable;

import static io.adutora.engine.buildable.Tree.pipe;
import static io.adutora.engine.buildable.Tree.way;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.message.Message;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A main that cannot be built is refused with the place, the pressure and a cure that works. */
class RefusalsTest {
    private static final Hydraulics USUAL = BuildablePricing.DEFAULT_HYDRAULICS;
    private static final double NO_DELIVERY = Double.NEGATIVE_INFINITY;

    @Test
    void aCliffUp() {
        Tree tree = Tree.of(Tree.fromSource(way(500, 0, 1010, 500, 1500, 500)));

        String text = assertRefused(tree, "design.cliff", "rises 500 m");

        assertNamesTheSlope(text, 505);
        assertBuilt(
                withRatingOfCure(tree, text).with(USUAL.withMaxPumpHeadM(figure(text, "maxPumpHeadM to # or more"))));
    }

    @Test
    void aCliffDown() {
        Tree tree = Tree.of(Tree.fromSource(way(500, -10, 1010, -510, 1500, -520)));

        String text = assertRefused(tree, "design.noPipeBears", "is rated for 400 m");

        assertNamesTheSlope(text, 505);
        assertBuilt(withRatingOfCure(tree, text));
    }

    @Test
    void aBookThatBearsTooLittleForASteepFall() {
        Tree tree = Tree.of(Tree.fromSource(way(500, -10, 600, -105, 1000, -110)));

        String text =
                assertRefused(tree.with(List.of(pipe(200, 100, 400))), "design.noPipeBears", "is rated for 100 m");

        assertNamesTheSlope(text, 100);
        assertBuilt(withRatingOfCure(tree, text));
    }

    @Test
    void aBookThatDoesNotBearTheLeastPressure() {
        assertRefused(
                Tree.of(Tree.fromSource(way(1000, 0))).with(List.of(pipe(200, 4, 400))),
                "design.noPipeBearsLeast",
                "least pressure of 5 m",
                "is rated for 4 m");
    }

    @Test
    void aFlowThatIsTooGreat() {
        // Four lines of 1,200 mm carry 13.6 m³/s at 3 m/s.
        Tree tree = Tree.of(new TreeMain("main", way(1000, -10), 0, 15, null, new TreeMain.FromSource(5), NO_DELIVERY));

        assertRefused(tree, "design.noPipeCarries", "15000 L/s", "4 lines", "3 m/s", "hydraulics.maxLines");
        assertBuilt(tree.with(USUAL.withMaxLines(5)));
    }

    @Test
    void aDeepIntake() {
        Tree tree = Tree.of(
                new TreeMain("main", way(1000, -20), 300, 0.02, null, new TreeMain.FromSource(100), NO_DELIVERY));

        assertRefused(
                tree, "design.intakeTooDeep", "0 m from its start", "lifted 205 m", "maxPumpHeadM to 212 or more");
        assertBuilt(tree.with(USUAL.withMaxPumpHeadM(212)));
    }

    @Test
    void theCureForADeepIntakeCoversTheClimbToTheNextSite() {
        Tree tree = Tree.of(
                new TreeMain("main", way(1000, 100), 300, 0.02, null, new TreeMain.FromSource(100), NO_DELIVERY));

        String refusal = catchThrowableOfType(NoPlanException.class, () -> tree.design(Tree.NO_TIME))
                .getMessage();

        assertBuilt(tree.with(USUAL.withMaxPumpHeadM(figure(refusal, "maxPumpHeadM to # or more"))));
    }

    @Test
    void aHighDelivery() {
        // The pipe holds 333 m, and a station at its end adds 169.
        Tree tree = Tree.of(new TreeMain("main", way(1000, 0), 0, 0.02, null, new TreeMain.FromSource(5), 520));

        assertRefused(
                tree, "design.deliveryTooHigh", "1000 m from its start", "520 m above the ground", "may hold 333 m");
        assertBuilt(tree.with(USUAL.withMaxPumpHeadM(200)));
    }

    private static String assertRefused(Tree tree, String code, String... words) {
        Message why = catchThrowableOfType(NoPlanException.class, () -> tree.design(Tree.AMPLE_TIME))
                .explanation();

        assertThat(why.text()).contains(words);
        assertThat(why.code()).isEqualTo(code);
        assertThat(why.features()).containsExactly("main");
        return why.text();
    }

    /** Each slope starts at 500 m. The pressure may allow for friction. */
    private static void assertNamesTheSlope(String text, double pressureM) {
        assertThat(figure(text, "# m from its start")).isEqualTo(500);
        assertThat(figure(text, "# m of pressure")).isBetween(pressureM, 1.02 * pressureM);
    }

    private static Tree withRatingOfCure(Tree tree, String text) {
        return tree.with(List.of(pipe(200, figure(text, "rated for # m or more"), 900)));
    }

    /** The whole number that stands for the # of some words. */
    private static double figure(String text, String words) {
        Matcher found = Pattern.compile(words.replace("#", "(\\d+)")).matcher(text);
        assertThat(found.find()).as("%s in: %s", words, text).isTrue();
        return Double.parseDouble(found.group(1));
    }

    private static void assertBuilt(Tree tree) {
        assertThat(Checker.check(tree, tree.design(Tree.NO_TIME)).breaches()).isEmpty();
    }
}
