package io.adutora.formats.export.report;

import io.adutora.engine.message.Message;
import io.adutora.formats.export.PlanDocument;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;

/** Two axes with round ticks, on which to draw in the data's own units. */
final class Chart {
    private static final int LEFT = 58;
    private static final int RIGHT = Svg.WIDTH - 16;
    private static final int TOP = 22;

    final Svg svg;

    private final Envelope extent;
    private final int bottom;

    Chart(PlanDocument plan, int height, Message description, Envelope data, String xTitle, String yTitle) {
        this(plan, height, description, data, xTitle, yTitle, 0);
    }

    /** @param bandHeight left free between the plot and the figures of its horizontal axis */
    Chart(
            PlanDocument plan,
            int height,
            Message description,
            Envelope data,
            String xTitle,
            String yTitle,
            int bandHeight) {
        svg = new Svg(height, plan.text(description));
        bottom = height - 32 - bandHeight;
        double yStep = Svg.roundStep(Math.max(data.getHeight(), Math.max(1e-3, 1e-3 * Math.abs(data.getMaxY()))) / 3);
        double rightX = data.getWidth() > 0 ? data.getMaxX() : data.getMinX() + 1;
        extent = new Envelope(
                data.getMinX(),
                rightX,
                yStep * Math.ceil(data.getMinY() / yStep - 1.1),
                yStep * Math.ceil(data.getMaxY() / yStep + 0.1));
        for (double y : ticks(extent.getMinY(), extent.getMaxY(), yStep)) {
            svg.line(List.of(at(extent.getMinX(), y), at(rightX, y)), "class=\"grid\"");
            svg.text(LEFT - 6, at(0, y).y() + 4, "end", plan.figure(y, decimals(yStep)));
        }
        double xStep = Svg.roundStep(extent.getWidth() / 5);
        for (double x : ticks(extent.getMinX(), rightX, xStep)) {
            svg.text(at(x, 0).x(), bottom + bandHeight + 14, "middle", plan.figure(x, decimals(xStep)));
        }
        svg.text(RIGHT, height - 3, "end", xTitle);
        svg.text(2, 11, "start", yTitle);
    }

    Svg.Spot at(double x, double y) {
        return new Svg.Spot(
                LEFT + (RIGHT - LEFT) * (x - extent.getMinX()) / extent.getWidth(),
                bottom - (bottom - TOP) * (y - extent.getMinY()) / extent.getHeight());
    }

    /** The greatest value that the vertical axis shows. */
    double top() {
        return extent.getMaxY();
    }

    Svg.Spot onAxis(double x) {
        return at(x, extent.getMinY());
    }

    private static double[] ticks(double from, double to, double step) {
        return DoubleStream.iterate(
                        Math.ceil(from / step - 1e-6), count -> count <= to / step + 1e-6, count -> count + 1)
                .limit(30)
                .map(count -> count * step)
                .toArray();
    }

    private static int decimals(double step) {
        return (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
    }
}
