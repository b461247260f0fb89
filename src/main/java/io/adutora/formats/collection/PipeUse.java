package io.adutora.formats.collection;

import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Names;
import io.adutora.formats.table.BadValueException;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a row of a price book is for. */
public enum PipeUse {
    PRESSURE("pressure|water|forcemain|(sob)?pressao|pressurizad[oa]|agua|adutora|aducao|recalque|condutoforcado"),
    SEWER("sewer|gravitysewer|esgotos?|coletor|condutolivre");

    private final Pattern spellings;

    PipeUse(String spellings) {
        this.spellings = Pattern.compile(spellings);
    }

    /** A row that names no use is of a pressure pipe. */
    public static PipeUse of(Item row) {
        return SEWER.wireName().equals(row.text("use")) ? SEWER : PRESSURE;
    }

    /** Throws {@link BadValueException} if the cell names neither. "Gravity" does not, since a main may run full by gravity. */
    static PipeUse of(String cell) {
        return Arrays.stream(values())
                .filter(use -> use.spellings.matcher(Names.fold(cell)).matches())
                .findFirst()
                .orElseThrow(() -> new BadValueException(Messages.of("book.unknownUse", cell)));
    }

    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
