package org.adaptiveplanewave.core.step.definition;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.io.NumberText;

/** A list of numbers as people type it: "1, 3, 5..8" or "298.15; 400..2000 step 100". */
public final class NumberList {
    /** The most numbers in a list. */
    public static final int LONGEST = 10_000;

    private static final Pattern RANGE = Pattern.compile("(?is)(.+?)(?:\\.{2,3}|…)(.+?)(?:(?:step|by)(.+))?");

    /** After a comma, 000 or 05 is the rest of a number, and no number of its own. */
    private static final Pattern SPLIT_NUMBER = Pattern.compile("\\d,0\\d");

    private NumberList() {}

    /**
     * The numbers, in their order. Semicolons separate them if there are any, which allows decimal commas.
     *
     * @param title of the option, with which a refusal begins
     * @param number reads one number
     * @param usualStep the step of a range that names none, given the distance between its ends
     */
    public static List<Double> parse(
            String text, String title, ToDoubleFunction<String> number, DoubleUnaryOperator usualStep) {
        boolean semicolons = text.contains(";");
        if (!semicolons && SPLIT_NUMBER.matcher(text).find()) {
            throw refusal(
                    title, text, "where a comma seems to stand inside a number. Write numbers like 1000 or 0.05.");
        }
        List<Double> numbers = new ArrayList<>();
        for (String item : text.split(semicolons ? "[;\\n]" : "[,\\n]", -1)) {
            Matcher range = RANGE.matcher(item.strip());
            if (range.matches()) {
                double from = number.applyAsDouble(range.group(1));
                double to = number.applyAsDouble(range.group(2));
                String step = range.group(3);
                numbers.addAll(range(
                        from,
                        to,
                        step == null ? usualStep.applyAsDouble(to - from) : number.applyAsDouble(step),
                        title,
                        item));
            } else if (!item.isBlank()) {
                numbers.add(number.applyAsDouble(item));
            }
            if (numbers.size() > LONGEST) {
                throw refusal(title, text, "which makes more than " + LONGEST + " numbers. Choose fewer.");
            }
        }
        return numbers;
    }

    /** Counts in decimals, so that 0..1 step 0.1 holds 0.3 and ends at 1. */
    private static List<Double> range(double from, double to, double step, String title, String item) {
        if (!(from < to && step > 0)) {
            throw refusal(title, item, "which is no range. Put the lower end first, and choose a positive step.");
        }
        long steps = (long) Math.min(LONGEST, (to - from) / step + 1e-9);
        return LongStream.rangeClosed(0, steps)
                .mapToObj(i -> NumberText.rounded(from + i * step, 14, RoundingMode.HALF_UP))
                .toList();
    }

    private static InputException refusal(String title, String text, String fault) {
        return new InputException("\"" + title + "\" holds " + NumberText.quote(text.strip()) + ", " + fault);
    }
}
