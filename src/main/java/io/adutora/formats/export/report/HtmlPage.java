package io.adutora.formats.export.report;

import io.adutora.engine.message.Message;
import io.adutora.formats.export.Markup;
import io.adutora.formats.export.PipeLegend;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.sheet.Cell;
import io.adutora.formats.export.sheet.Sheet;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes the elements of a page in one language, and escapes all their text. */
final class HtmlPage {
    private static final String STYLE = style();

    private final PlanDocument plan;
    private final StringBuilder page = new StringBuilder();

    HtmlPage(PlanDocument plan) {
        this.plan = plan;
        page.append("<!DOCTYPE html>\n<html lang=\"" + plan.language().tag() + "\"><head><meta charset=\"utf-8\">")
                .append(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        element("title", "", plan.title() + ": " + plan.text(plan.subject()));
        page.append("<style>").append(STYLE).append("</style></head><body>\n");
    }

    String finish() {
        return page.append("</body></html>\n").toString();
    }

    /** Takes tags, or a drawing, as they are. */
    void markup(String markup) {
        page.append(markup);
    }

    void element(String tag, Message text) {
        element(tag, "", plan.text(text));
    }

    /** {@code style} is a class of the style sheet, or empty. */
    void element(String tag, String style, String text) {
        page.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>')
                .append(Markup.escape(text))
                .append("</")
                .append(tag)
                .append('>');
    }

    void definition(String name, String value) {
        page.append("<div>");
        element("dt", "", name);
        element("dd", "", value);
        page.append("</div>");
    }

    void list(Message heading, List<Message> items) {
        if (!items.isEmpty()) {
            element("h2", heading);
            page.append("<ul>");
            items.forEach(item -> element("li", item));
            page.append("</ul>\n");
        }
    }

    void figure(Message heading, String drawing, Message caption) {
        figure(heading, drawing, List.of(), caption);
    }

    void figure(Message heading, String drawing, List<PipeLegend.Entry> pipes, Message caption) {
        page.append("<figure>");
        element("h2", heading);
        page.append(drawing);
        legend(pipes);
        element("figcaption", caption);
        page.append("</figure>\n");
    }

    void legend(List<PipeLegend.Entry> pipes) {
        if (!pipes.isEmpty()) {
            page.append("<div class=\"legend\">");
            for (PipeLegend.Entry pipe : pipes) {
                page.append("<span style=\"border-color:" + pipe.colour() + "\">"
                        + Markup.escape(plan.text(pipe.name())) + "</span>");
            }
            page.append("</div>");
        }
    }

    /** What {@code content} writes is shown when the reader opens it. That takes no script. */
    void folded(String summary, Runnable content) {
        page.append("<details>");
        element("summary", "", summary);
        content.run();
        page.append("</details>\n");
    }

    void table(Sheet sheet, String style) {
        element("h2", sheet.name());
        rows(sheet, style);
    }

    /** A table with no heading. */
    void rows(Sheet sheet, String style) {
        int[] decimals =
                IntStream.range(0, sheet.columns().size()).map(sheet::decimals).toArray();
        page.append("<table class=\"").append(style).append("\"><thead><tr>");
        for (int i = 0; i < decimals.length; i++) {
            element(
                    "th",
                    sheet.hasFigures(i) ? "n" : "",
                    plan.text(sheet.columns().get(i).heading));
        }
        page.append("</tr></thead><tbody>\n");
        for (List<Cell> row : sheet.rows()) {
            page.append(row.get(0) instanceof Cell.Sum ? "<tr class=\"sum\">" : "<tr>");
            for (int i = 0; i < decimals.length; i++) {
                if (row.get(i) instanceof Cell.Figure figure) {
                    element("td", "n", plan.figure(figure.value(), decimals[i]));
                } else {
                    element("td", "", row.get(i).text(plan.language()));
                }
            }
            page.append("</tr>\n");
        }
        page.append("</tbody></table>\n");
    }

    private static String style() {
        try (InputStream css = Objects.requireNonNull(HtmlPage.class.getResourceAsStream("/report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
