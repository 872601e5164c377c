package org.vaadin.addons.formwork.bridge;

import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Numbers, dates and times as HTML's inputs send them, which is not how JSON spells them. */
final class HtmlValues {
    private static final String NUMBER = "-?(\\d{1,1000}(\\.\\d{1,1000})?|\\.\\d{1,1000})([eE][-+]?\\d{1,3})?";
    private static final String MONTH = "\\d{4,9}-\\d\\d";
    private static final String DATE = MONTH + "-\\d\\d";
    private static final String TIME = "\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,9})?)?";

    record Syntax(Pattern pattern, Function<String, Object> parser) {}

    private static final Map<Class<?>, Syntax> BY_TYPE = Map.ofEntries(
            number(Byte.class, BigDecimal::byteValueExact),
            number(Short.class, BigDecimal::shortValueExact),
            number(Integer.class, BigDecimal::intValueExact),
            number(Long.class, BigDecimal::longValueExact),
            number(BigInteger.class, BigDecimal::toBigIntegerExact),
            number(BigDecimal.class, number -> number),
            syntax(Float.class, NUMBER, text -> finite(Float.valueOf(text))),
            syntax(Double.class, NUMBER, text -> finite(Double.valueOf(text))),
            syntax(YearMonth.class, MONTH, text -> YearMonth.parse(iso(text))),
            syntax(LocalDate.class, DATE, text -> LocalDate.parse(iso(text))),
            syntax(LocalTime.class, TIME, LocalTime::parse),
            syntax(LocalDateTime.class, DATE + "[T ]" + TIME, text -> LocalDateTime.parse(iso(text))));

    private HtmlValues() {}

    static Optional<Syntax> syntaxOf(Class<?> type) {
        return Optional.ofNullable(
                BY_TYPE.get(MethodType.methodType(type).wrap().returnType()));
    }

    private static Map.Entry<Class<?>, Syntax> syntax(Class<?> type, String pattern, Function<String, Object> parser) {
        return Map.entry(type, new Syntax(Pattern.compile(pattern), parser));
    }

    private static Map.Entry<Class<?>, Syntax> number(Class<?> type, Function<BigDecimal, Object> exact) {
        return syntax(type, NUMBER, text -> exact.apply(new BigDecimal(text)));
    }

    private static Number finite(Number number) {
        if (Double.isInfinite(number.doubleValue())) {
            throw new ArithmeticException("Overflow");
        }
        return number;
    }

    /** ISO 8601 has a sign before a year of five digits, and never a space. */
    private static String iso(String text) {
        return (text.indexOf('-') > 4 ? "+" : "") + text.replace(' ', 'T');
    }
}
