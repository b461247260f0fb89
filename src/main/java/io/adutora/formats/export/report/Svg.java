package io.adutora.formats.export.report;

import io.adutora.engine.Words;
import io.adutora.formats.export.Markup;
import java.util.List;
import java.util.stream.Collectors;

/** A drawing to set inline in a page. Its looks come from the page's classes. */
final class Svg {
    static final int WIDTH = 720;
    /** About the mean width of a letter of its text. */
    static final double LETTER_WIDTH = 6;

    /** Told apart in colour-blindness too (Okabe and Ito). */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555");

    record Spot(double x, double y) {}

    private final StringBuilder body = new StringBuilder();
    private final int height;
    private final String description;

    Svg(int height, String description) {
        this.height = height;
        this.description = description;
    }

    static String colour(int index) {
        return COLOURS.get(Math.floorMod(index, COLOURS.size()));
    }

    /** The nearest step of 1, 2 or 5 times a power of ten that is no larger. */
    static double roundStep(double most) {
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    }

    void line(List<Spot> spots, String style) {
        body.append("<polyline ")
                .append(style)
                .append(" points=\"")
                .append(points(spots))
                .append("\"/>");
    }

    void area(List<Spot> spots, String style) {
        body.append("<polygon ")
                .append(style)
                .append(" points=\"")
                .append(points(spots))
                .append("\"/>");
    }

    void dot(Spot at, double radius, String style) {
        body.append("<circle " + style + " cx=\"" + Words.number(at.x(), 1) + "\" cy=\"" + Words.number(at.y(), 1)
                + "\" r=\"" + radius + "\"/>");
    }

    /** Points up for a positive size, and down for a negative one. */
    void triangle(Spot at, double size, String style) {
        area(
                List.of(
                        new Spot(at.x(), at.y() - size),
                        new Spot(at.x() + size, at.y() + 0.8 * size),
                        new Spot(at.x() - size, at.y() + 0.8 * size)),
                style);
    }

    void square(Spot at, double half, String style) {
        box(new Spot(at.x() - half, at.y() - half), new Spot(at.x() + half, at.y() + half), style);
    }

    void diamond(Spot at, double half, String style) {
        area(
                List.of(
                        new Spot(at.x(), at.y() - half),
                        new Spot(at.x() + half, at.y()),
                        new Spot(at.x(), at.y() + half),
                        new Spot(at.x() - half, at.y())),
                style);
    }

    /** Between two opposite corners. */
    void box(Spot one, Spot other, String style) {
        area(List.of(one, new Spot(other.x(), one.y()), other, new Spot(one.x(), other.y())), style);
    }

    /** {@code anchor} is start, middle or end. */
    void text(double x, double y, String anchor, String text) {
        body.append("<text x=\"" + Words.number(x, 1) + "\" y=\"" + Words.number(y, 1) + "\" text-anchor=\"" + anchor
                + "\">" + Markup.escape(text) + "</text>");
    }

    String markup() {
        return "<svg role=\"img\" aria-label=\"" + Markup.escape(description) + "\" viewBox=\"0 0 " + WIDTH + " "
                + height + "\">" + body + "</svg>\n";
    }

    private static String points(List<Spot> spots) {
        return spots.stream()
                .map(spot -> Words.number(spot.x(), 1) + "," + Words.number(spot.y(), 1))
                .collect(Collectors.joining(" "));
    }
}
