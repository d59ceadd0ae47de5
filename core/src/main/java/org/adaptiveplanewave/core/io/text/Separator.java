package org.adaptiveplanewave.core.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.adaptiveplanewave.core.io.NumberText;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between the cells of a text table. Where two fit equally well, the earlier one is taken. */
public enum Separator {
    TAB('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    BAR('|', "vertical bars"),
    COMMA(',', "commas"),
    SPACE(' ', "spaces");

    /** Quoted text, or a word with the unit that follows it in brackets. */
    private static final Pattern WORD =
            Pattern.compile("\"([^\"]*+)\"|\\S++(?:\\s++[(\\[](?![-+.\\d]++[)\\]])[^)\\]]{0,40}+[)\\]])?");

    /** What is left of a number with a decimal comma, and of the next cell, if the line is split at commas. */
    private static final Pattern TORN = Pattern.compile("\\d[-+\\deE]*+[;\t]");

    private final char mark;
    private final String plural;

    Separator(char mark, String plural) {
        this.mark = mark;
        this.plural = plural;
    }

    /**
     * The separator that fits these lines best: the one that splits them into the most numbers, counting only rows of
     * one length.
     */
    static Separator of(List<String> lines) {
        Separator best = TAB;
        double bestScore = 0;
        for (Separator separator : values()) {
            Map<Integer, Double> scoreByLength = new HashMap<>();
            for (String line : lines) {
                List<String> cells = separator.split(line);
                long numbers = countNumbers(cells);
                long words = cells.stream().filter(cell -> !cell.isEmpty()).count() - numbers;
                if (numbers > 0
                        && (separator != COMMA
                                || cells.stream()
                                        .noneMatch(cell -> TORN.matcher(cell).lookingAt()))) {
                    scoreByLength.merge(cells.size(), numbers * (1 + 1.0 / (1 + words)), Double::sum);
                }
            }
            double score = scoreByLength.values().stream().reduce(0.0, Math::max);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best == COMMA && areDecimals(lines) ? TAB : best;
    }

    /** Whether lines such as "0,25" are one column with decimal commas: as coordinates, their first parts would not repeat. */
    private static boolean areDecimals(List<String> lines) {
        List<String> withComma = lines.stream()
                .filter(line -> line.contains(","))
                .map(String::strip)
                .toList();
        return withComma.stream().allMatch(line -> !Double.isNaN(NumberText.parseEitherMark(line)))
                && 4
                                * withComma.stream()
                                        .map(line -> line.substring(0, line.indexOf(',')))
                                        .distinct()
                                        .count()
                        < 3L * withComma.size();
    }

    public static long countNumbers(List<String> cells) {
        return cells.stream()
                .filter(cell -> !Double.isNaN(NumberText.parseEitherMark(cell)))
                .count();
    }

    String plural() {
        return plural;
    }

    /** The cells of a line, unquoted and trimmed, without the empty ones at its end. */
    public List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        if (this == SPACE) {
            for (Matcher word = WORD.matcher(line); word.find(); ) {
                cells.add(word.group(1) == null ? word.group() : word.group(1));
            }
        } else if (line.indexOf('"') >= 0) {
            cells.addAll(splitQuoted(line));
        } else {
            cells.addAll(splitPlain(line));
        }
        cells.replaceAll(String::strip);
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private List<String> splitPlain(String line) {
        return List.of(line.split(this == BAR ? "\\|" : String.valueOf(mark), -1));
    }

    private List<String> splitQuoted(String line) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(mark)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.iterator().next().toList();
        } catch (IOException | UncheckedIOException e) {
            // A stray quote, as in a title. Where it spoils a number, that is reported with its line.
            return splitPlain(line);
        }
    }
}
