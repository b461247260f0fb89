package io.adutora.service.process.region;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Names;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the columns of towns and links that only the buildable model uses. An upload keeps whatever they hold, so a cell
 * that cannot be read is a fault here, and only under that model.
 */
final class BuildableColumns {
    /** A number that reads the same in every language. 1.200 does not. */
    private static final Pattern PLAIN_NUMBER = Pattern.compile("\\d+([.,]\\d{1,2})?|0[.,]\\d+");

    private final boolean areUsed;
    private final Findings findings;

    BuildableColumns(boolean areUsed, Findings findings) {
        this.areUsed = areUsed;
        this.findings = findings;
    }

    boolean hasTank(Item town) {
        boolean hasTank = isYes(Kind.TOWNS, town, "tank");
        if (hasTank && !areUsed) {
            findings.note(town.label(), towns -> Messages.of("town.tankIgnored", towns));
        }
        return hasTank;
    }

    boolean isYes(Kind kind, Item row, String column) {
        try {
            return row.readsAsYes(column);
        } catch (IllegalArgumentException neither) {
            fault(kind, row, column, Messages.of("place.neitherYesNorNo", column, String.valueOf(cell(row, column))));
            return false;
        }
    }

    static boolean has(Item row, String column) {
        return cell(row, column) != null;
    }

    /** Null if the link's cell is empty, or is not a number in the range. */
    @Nullable
    Double number(Item link, String column, double least, double most) {
        Object cell = cell(link, column);
        if (cell == null) {
            return null;
        }
        String text = cell.toString().strip();
        double value = cell instanceof Number number
                ? number.doubleValue()
                : PLAIN_NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (value >= least && value <= most) {
            return value;
        }
        fault(
                Kind.LINKS,
                link,
                column,
                Messages.of(
                        "link.notInRange",
                        column,
                        Arguments.number(least, 2),
                        Arguments.number(most, 2),
                        cell instanceof Number ? Arguments.number(value, 4) : text));
        return null;
    }

    private void fault(Kind kind, Item row, String column, Message message) {
        if (areUsed) {
            findings.fault(kind, row, column, message);
        }
    }

    /** An upload from before the column was known has it under the header as typed. */
    private static @Nullable Object cell(Item row, String column) {
        Object cell = row.properties().get(column);
        String folded = Names.fold(column);
        return cell != null
                ? cell
                : row.properties().entrySet().stream()
                        .filter(each -> Names.fold(each.getKey()).equals(folded))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(null);
    }
}
