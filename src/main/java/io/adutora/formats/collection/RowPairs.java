package io.adutora.formats.collection;

import io.adutora.formats.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the row of a file that is each item of a collection: by an official code, or else by name. It never guesses between two. */
final class RowPairs {

    private static final Pattern KIND_OF_PLACE = Pattern.compile("^(acude|barragem|reservatorio)(publico)?(?=.)");

    /** A footnote mark, a municipality or another name. */
    private static final Pattern ASIDE = Pattern.compile("(\\([^()]*\\)|\\*+)$");

    private static final Pattern CODE = Pattern.compile("[^\\d\\s]*+\\d\\S*+");
    /** Each is compared with every other, and a name that so many share tells nothing. */
    private static final int MOST_ALIKE = 100;

    private static final int CODE_DIGITS_COMPARED = 6;

    /** How one row says which place it is. {@code name} is null where its table has only codes. */
    private record Identity(
            int index,
            String id,
            @Nullable String code,
            @Nullable PlaceName name,
            @Nullable String municipality) {
        String key() {
            return name == null ? "" : name.key();
        }

        String bareKey() {
            return KIND_OF_PLACE.matcher(key()).replaceAll("");
        }

        boolean mayBeWhere(Identity other) {
            return PlaceName.agree(name == null ? null : name.state(), other.name == null ? null : other.name.state())
                    && PlaceName.agree(municipality, other.municipality);
        }
    }

    private record Pair(Identity item, Identity row) {}

    enum Method {
        CODE,
        NAME
    }

    /** For each item, the index of its row in the file, or -1. */
    final int[] rowOf;

    /** The columns that paired any rows. */
    final Set<Method> methods = new LinkedHashSet<>();

    /** Pairs whose names differ by more than their spelling. */
    final List<Remarks.ItemPair> renamed = new ArrayList<>();

    private final Kind kind;
    private final Draft current;
    private final Draft file;
    private final List<Identity> items;
    private final List<Identity> rows;
    private final Set<Integer> pairedRows = new HashSet<>();
    private final boolean hasCodes;

    RowPairs(Kind kind, Draft current, Draft file) {
        this.kind = kind;
        this.current = current;
        this.file = file;
        boolean byEnds = kind == Kind.LINKS
                && !(current.columns().contains("id") && file.columns().contains("id"));
        items = identities(current, byEnds);
        rows = identities(file, byEnds);
        rowOf = new int[items.size()];
        Arrays.fill(rowOf, -1);
        hasCodes = pairByCode();
        record(Method.NAME, byName(each -> each.id));
        record(Method.NAME, byName(Identity::key));
        record(Method.NAME, byName(Identity::bareKey));
        // Poço (1) may be Poço, and is not Poço (2).
        List<Pair> loose = byName(each -> ASIDE.matcher(each.bareKey()).replaceAll("")).stream()
                .filter(pair -> !ASIDE.matcher(pair.item.key()).find()
                        || !ASIDE.matcher(pair.row.key()).find())
                .toList();
        loose.forEach(this::noteNames);
        record(Method.NAME, loose);
    }

    boolean isPaired(int row) {
        return pairedRows.contains(row);
    }

    /** Two tables may each number their rows in their own way. Codes count only if most rows that share one share a name too. */
    private boolean pairByCode() {
        List<Pair> pairs = pairs(each -> Objects.toString(each.code, ""), (item, row) -> true);
        List<Pair> differing = pairs.stream()
                .filter(pair -> pair.item.name != null && pair.row.name != null && !pair.item.name.mayBe(pair.row.name))
                .toList();
        if (pairs.isEmpty() || 2 * differing.size() > pairs.size()) {
            return false;
        }
        differing.forEach(this::noteNames);
        record(Method.CODE, pairs);
        return true;
    }

    private List<Pair> byName(Function<Identity, String> key) {
        return pairs(
                key,
                (item, row) -> item.mayBeWhere(row)
                        && !(hasCodes && item.code != null && row.code != null && !item.code.equals(row.code)));
    }

    private void noteNames(Pair pair) {
        renamed.add(new Remarks.ItemPair(
                current.items().get(pair.item.index), file.items().get(pair.row.index)));
    }

    /** Of those still unpaired, each that has just one partner. Many zones may be of one class, and so share a row. */
    private List<Pair> pairs(Function<Identity, String> key, BiPredicate<Identity, Identity> mayBe) {
        Map<String, List<Identity>> itemsByKey = group(items.stream().filter(item -> rowOf[item.index] < 0), key);
        Map<String, List<Identity>> rowsByKey =
                group(rows.stream().filter(row -> kind == Kind.ZONES || !isPaired(row.index)), key);
        List<Pair> pairs = new ArrayList<>();
        itemsByKey.forEach((name, alike) -> {
            List<Identity> candidates = rowsByKey.getOrDefault(name, List.of());
            if (candidates.size() > MOST_ALIKE || (kind != Kind.ZONES && alike.size() > MOST_ALIKE)) {
                return;
            }
            for (Identity item : alike) {
                List<Identity> partners = candidates.stream()
                        .filter(row -> mayBe.test(item, row))
                        .limit(2)
                        .toList();
                if (partners.size() == 1
                        && (kind == Kind.ZONES
                                || alike.stream()
                                        .noneMatch(rival ->
                                                rival.index != item.index && mayBe.test(rival, partners.get(0))))) {
                    pairs.add(new Pair(item, partners.get(0)));
                }
            }
        });
        return pairs;
    }

    private void record(Method method, List<Pair> pairs) {
        for (Pair pair : pairs) {
            rowOf[pair.item.index] = pair.row.index;
            pairedRows.add(pair.row.index);
            methods.add(method);
        }
    }

    private static Map<String, List<Identity>> group(Stream<Identity> identities, Function<Identity, String> key) {
        Map<String, List<Identity>> groups = new LinkedHashMap<>();
        identities.forEach(each -> {
            String name = key.apply(each);
            if (!name.isEmpty()) {
                groups.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(each);
            }
        });
        return groups;
    }

    /** Where every id is one word with a digit, the ids are codes, and the names are in another column if anywhere. */
    private List<Identity> identities(Draft draft, boolean byEnds) {
        if (kind == Kind.PIPES) {
            // Every mark in a pipe's id counts: PN12.5-50 is not PN125-50.
            return IntStream.range(0, draft.items().size())
                    .mapToObj(i ->
                            new Identity(i, Names.loose(draft.items().get(i).label()), null, null, null))
                    .toList();
        }
        boolean idsAreCodes = !byEnds
                && draft.items().stream()
                        .allMatch(item -> CODE.matcher(Objects.toString(item.text("id"), ""))
                                .matches());
        String nameHeader = !idsAreCodes
                ? "id"
                : Stream.concat(
                                Vocabulary.ownNames(kind).stream(),
                                kind == Kind.TOWNS ? Stream.of(Vocabulary.MUNICIPALITY) : Stream.of())
                        .flatMap(names -> Vocabulary.find(names, draft.columns()).stream())
                        .findFirst()
                        .orElse("");
        PlaceColumns places = new PlaceColumns(kind, draft.columns(), nameHeader);
        List<Identity> identities = new ArrayList<>();
        for (Item item : draft.items()) {
            Map<String, Object> cells = item.properties();
            String code = idsAreCodes && (places.codeHeader == null || nameHeader.isEmpty())
                    ? item.text("id")
                    : places.code(cells);
            String id = byEnds ? ends(item) : Objects.toString(item.text(nameHeader), "");
            String municipality = places.municipality(cells);
            if (kind == Kind.TOWNS
                    && code != null
                    && municipality != null
                    && !id.isEmpty()
                    && PlaceColumns.isMunicipalityCode(code)
                    && !PlaceName.of(id).mayBe(PlaceName.of(municipality))) {
                // A village carries the code of its municipality, and is not it.
                code = null;
            }
            identities.add(new Identity(
                    identities.size(),
                    id,
                    code == null
                            ? null
                            : PlaceColumns.isMunicipalityCode(code) && kind == Kind.TOWNS
                                    ? code.substring(0, CODE_DIGITS_COMPARED)
                                    : PlaceName.keyOf(code),
                    byEnds ? new PlaceName(id, null) : id.isEmpty() ? null : places.name(cells),
                    municipality));
        }
        return identities;
    }

    private static String ends(Item link) {
        String from = link.text("from");
        String to = link.text("to");
        return from == null || to == null ? "" : PlaceName.keyOf(from) + "\n" + PlaceName.keyOf(to) + "\n";
    }
}
