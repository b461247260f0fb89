package io.adutora.formats.export.sheet;

import io.adutora.engine.Words;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Language;
import io.adutora.engine.message.internal.Messages;
import org.jspecify.annotations.Nullable;

/** One value of a sheet. Figures, flags and text stay apart, because each kind of file writes them in its own way. */
public sealed interface Cell {

    /** For programs: the same in every language. */
    String plain();

    /** For people. */
    default String text(Language language) {
        return plain();
    }

    record Figure(double value) implements Cell {
        private static final int DECIMALS = 8;

        @Override
        public String plain() {
            return Words.number(value, DECIMALS);
        }

        @Override
        public String text(Language language) {
            return language.figure(plain());
        }
    }

    record Flag(boolean value) implements Cell {
        @Override
        public String plain() {
            return String.valueOf(value);
        }

        @Override
        public String text(Language language) {
            return Messages.of(value ? "sheet.yes" : "sheet.no").text(language.locale);
        }
    }

    /** The user's own, or a name of the API. */
    record Text(String plain) implements Cell {}

    /** Words of ours, which have a translation. */
    record Term(String plain, Message words) implements Cell {
        @Override
        public String text(Language language) {
            return words.text(language.locale);
        }
    }

    /** Names a row that is the sum of others, which is set apart from them. */
    record Sum(Message words) implements Cell {
        @Override
        public String plain() {
            return words.text();
        }

        @Override
        public String text(Language language) {
            return words.text(language.locale);
        }
    }

    static Cell empty() {
        return new Text("");
    }

    /** A workbook cannot hold an infinite number, so that becomes text. */
    static Cell of(@Nullable Number number) {
        if (number == null) {
            return empty();
        }
        return Double.isFinite(number.doubleValue()) ? new Figure(number.doubleValue()) : new Text(number.toString());
    }

    static Cell of(@Nullable String text) {
        return text == null ? empty() : new Text(text);
    }

    static Cell of(Message words) {
        return new Term(words.text(), words);
    }
}
