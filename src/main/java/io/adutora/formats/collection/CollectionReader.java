package io.adutora.formats.collection;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.ScratchFolder;
import io.adutora.formats.crs.Crs;
import io.adutora.formats.table.Table;
import io.adutora.formats.table.TableFiles;
import io.adutora.formats.table.TableLimits;
import io.adutora.formats.table.WktColumn;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a file as a collection of one kind, and reports every fault in it at once. */
public final class CollectionReader {
    /**
     * What was read.
     *
     * @param readAs the format, encoding and header names that were detected
     */
    public record Contents(List<String> columns, List<Item> items, List<Message> readAs, List<Message> warnings) {}

    /** Of a file with several sheets or layers, {@code layer} names one. {@code crs} overrides the file's; with neither, positions are WGS 84. */
    public record Hints(
            Kind kind, @Nullable String layer, @Nullable Crs crs, Choices choices) {
        public Hints(Kind kind, @Nullable String layer, @Nullable Crs crs) {
            this(kind, layer, crs, Choices.NONE);
        }
    }

    private record HeadedTable(Table table, Headers headers) {}

    private final Kind kind;
    private final Hints hints;
    private final Defaults defaults;
    private final Remarks remarks = new Remarks();

    /** Faults in items as a whole, which a cell that could not be read may have caused. */
    private final List<Fault> itemFaults = new ArrayList<>();

    private final Set<Integer> rowsWithBadCells = new HashSet<>();

    private CollectionReader(Hints hints) {
        this.hints = hints;
        kind = hints.kind();
        defaults = new Defaults(kind, hints.choices().set(), hints.choices().decimalMark());
    }

    public static Contents read(Path file, Hints hints, TableLimits limits, ScratchFolder scratch) throws IOException {
        CollectionReader reader = new CollectionReader(hints);
        return reader.finish(reader.draft(file, false, limits, scratch), limits);
    }

    /** Adds the file's columns to the items of a collection of the same kind. Those that it lacks stay, unless {@code matchedOnly}. */
    public static Contents merge(
            Path file, Hints hints, Contents current, boolean matchedOnly, TableLimits limits, ScratchFolder scratch)
            throws IOException {
        CollectionReader reader = new CollectionReader(hints);
        Draft added = reader.draft(file, true, limits, scratch);
        ItemRules.checkIds(hints.kind(), added.items(), reader.itemFaults);
        reader.throwFaults();
        return reader.finish(
                Merge.into(
                        hints.kind(),
                        new Draft(current.columns(), current.items()),
                        added,
                        matchedOnly,
                        reader.remarks),
                limits);
    }

    /** The file's own rows, typed, placed in WGS 84 and one for each place. */
    private Draft draft(Path file, boolean isMerged, TableLimits limits, ScratchFolder scratch) throws IOException {
        Choices choices = hints.choices();
        HeadedTable read = table(file, limits, scratch);
        Table table = read.table;
        Headers headers = read.headers;
        Crs crs = hints.crs() != null || table.crs() == null ? hints.crs() : Crs.parse(table.crs());

        remarks.readAs.addAll(table.readAs());
        remarks.warnings.addAll(table.warnings());
        remarks.warnings.addAll(headers.warnings);
        remarks.faults.addAll(headers.faults);
        new HeaderChecks(table, headers, remarks).check();

        Predicate<Column> isInCollection =
                column -> isMerged && (column.type().isNumber() || (kind == Kind.LINKS && headers.has("id")));
        TypedRows typed =
                new TypedRows(kind, table, headers, isInCollection.or(column -> defaults.has(column.name())), remarks);
        typed.checkColumns();
        List<Table.Row> rows = SumRows.without(
                kind,
                table.columns(),
                new RowFilter(kind, table, headers, remarks).keep(choices.where()),
                headers,
                remarks);
        if (rows.isEmpty()) {
            throw new BadInputException(Messages.of("collection.onlySums"));
        }
        Draft draft = typed.read(rows, choices.decimalMark());
        rowsWithBadCells.addAll(typed.rowsWithBadCells);
        draft = draft.withItems(Positions.resolve(draft.items(), crs, itemFaults, remarks.warnings));
        if (crs != null) {
            remarks.readAs.add(Messages.of("collection.readInCrs", crs.title()));
        }
        remarks.warnings.addAll(UnusedColumns.warnings(
                kind, table, headers, draft.items().stream().anyMatch(item -> item.geometry() != null)));
        if (table.habits().equals(Table.Habits.SHAPEFILE)) {
            new Doubts(kind, draft, remarks).warnOfShapefileZeros();
        }
        draft = kind == Kind.TOWNS ? YearRows.gather(draft, remarks) : draft;
        draft = kind.isPlaces() ? Homonyms.separate(kind, draft, remarks) : draft;
        SumRows.warn(kind, draft.items(), draft.columns(), remarks);
        return draft;
    }

    /** With a column of WKT as its geometry, unless its places are given by a pair of columns. */
    private HeadedTable table(Path file, TableLimits limits, ScratchFolder scratch) throws IOException {
        Choices choices = hints.choices();
        Table table =
                TableFiles.read(file, HeaderSigns.sought(kind, hints.layer(), choices.columns()), limits, scratch);
        String named = choices.geometryColumn();
        if (named != null) {
            return headed(
                    named.isEmpty()
                            ? table
                            : WktColumn.apply(table, Choices.header("columns", named, table.columns()), limits));
        }
        HeadedTable plain = headed(table);
        Table drawn = plain.headers.givePositions() ? table : WktColumn.apply(table, null, limits);
        return drawn.columns().equals(table.columns()) ? plain : headed(drawn);
    }

    private HeadedTable headed(Table table) {
        boolean hasCrs = hints.crs() != null || table.crs() != null;
        return new HeadedTable(table, new Headers(kind, table, hints.choices().columnsOfCells(), hasCrs));
    }

    private Contents finish(Draft read, TableLimits limits) {
        Draft filled = defaults.fill(read, remarks);
        Draft draft = filled.withItems(ItemShapes.fit(kind, filled.items(), itemFaults, remarks));
        ItemRules.checkIds(kind, draft.items(), itemFaults);
        if (kind == Kind.PIPES) {
            PipeRules.check(draft, itemFaults);
        }
        throwFaults();
        if ((long) draft.items().size() * draft.columns().size() > 2 * limits.maxCells()) {
            throw new BadInputException(Messages.of("collection.tooManyCells", 2 * limits.maxCells()));
        }
        ItemRules.checkEffect(kind, draft, remarks);
        new Doubts(kind, draft, remarks).warn();
        return new Contents(draft.columns(), draft.items(), remarks.readAs, remarks.warnings);
    }

    private void throwFaults() {
        List<Fault> faults = new ArrayList<>(remarks.faults);
        itemFaults.stream()
                .filter(fault -> !rowsWithBadCells.contains(fault.row()) || "id".equals(fault.field()))
                .forEach(faults::add);
        faults.sort(Comparator.comparing(fault -> Objects.requireNonNullElse(fault.row(), 0)));
        BadInputException.throwIfAny(faults);
    }
}
