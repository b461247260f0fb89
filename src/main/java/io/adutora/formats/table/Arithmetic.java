package io.adutora.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtg;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefPtg;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.util.NumberComparer;
import org.jspecify.annotations.Nullable;

/**
 * Works out simple formulas within one sheet, to check their saved results. POI's own evaluator needs the whole
 * workbook in memory, and has no bound on its work.
 */
final class Arithmetic {
    static final Double UNKNOWN = Double.NaN;
    private static final int STEPS_PER_TOKEN = 10;
    private static final int STEPS_PER_FORMULA = 50;

    /** The cells of a reference, without the empty ones. */
    private record Cells(List<Object> values, boolean isSingle) {}

    private final SheetGrid grid;
    private long stepsLeft = 20_000_000;

    Arithmetic(SheetGrid grid) {
        this.grid = grid;
    }

    /** A number, text or {@link #UNKNOWN}. */
    Object result(Formula formula) {
        stepsLeft -= STEPS_PER_FORMULA + formula.text().length();
        if (stepsLeft < 0) {
            return UNKNOWN;
        }
        List<Object> stack = new ArrayList<>();
        try {
            for (Ptg token : formula.tokens().get()) {
                stepsLeft -= STEPS_PER_TOKEN;
                if (token instanceof OperationPtg operation) {
                    apply(name(operation), operation.getNumberOfOperands(), stack);
                } else if (token instanceof AttrPtg attribute) {
                    if (attribute.isSum()) {
                        apply("SUM", 1, stack);
                    }
                } else if (!(token instanceof ParenthesisPtg)) {
                    stack.add(operand(token, formula));
                }
            }
        } catch (RuntimeException beyondTheParser) {
            return UNKNOWN;
        }
        return stack.size() == 1 ? scalar(stack.get(0), 0.0) : UNKNOWN;
    }

    /** An operator is named by how it is written round its operands, as "_+_". */
    private static String name(OperationPtg operation) {
        return operation instanceof AbstractFunctionPtg function
                ? function.getName()
                : operation.toFormulaString(new String[] {"_", "_"});
    }

    private Object operand(Ptg token, Formula formula) {
        int down = formula.rowShift();
        int right = formula.columnShift();
        if (token instanceof RefPtg cell) {
            int row = cell.getRow() + (cell.isRowRelative() ? down : 0);
            int column = cell.getColumn() + (cell.isColRelative() ? right : 0);
            return cells(row, row, column, column);
        }
        if (token instanceof AreaPtg area) {
            // The parser ends a whole column at the last row of an .xls.
            return area.getLastRow() == 0xFFFF
                    ? UNKNOWN
                    : cells(
                            area.getFirstRow() + (area.isFirstRowRelative() ? down : 0),
                            area.getLastRow() + (area.isLastRowRelative() ? down : 0),
                            area.getFirstColumn() + (area.isFirstColRelative() ? right : 0),
                            area.getLastColumn() + (area.isLastColRelative() ? right : 0));
        }
        if (token instanceof IntPtg whole) {
            return (double) whole.getValue();
        }
        if (token instanceof NumberPtg number) {
            return number.getValue();
        }
        return token instanceof StringPtg text ? text.getValue() : UNKNOWN;
    }

    private Object cells(int firstRow, int lastRow, int firstColumn, int lastColumn) {
        List<Object> values = new ArrayList<>();
        for (List<@Nullable Object> line : grid.lines(firstRow, lastRow).values()) {
            stepsLeft -= 1 + Math.abs(lastColumn - firstColumn);
            if (stepsLeft < 0) {
                return UNKNOWN;
            }
            for (int column = firstColumn; column <= lastColumn && column < line.size(); column++) {
                Object cell = line.get(column);
                if (cell instanceof Number number) {
                    values.add(number.doubleValue());
                } else if (cell != null) {
                    values.add(cell instanceof String text && !text.startsWith("=") ? text : UNKNOWN);
                }
            }
        }
        return new Cells(values, firstRow == lastRow && firstColumn == lastColumn);
    }

    private static void apply(String operation, int count, List<Object> stack) {
        List<Object> operands = stack.subList(stack.size() - count, stack.size());
        Object result = calculate(operation, operands);
        operands.clear();
        stack.add(result instanceof Double number && number.isInfinite() ? UNKNOWN : result);
    }

    private static Object calculate(String operation, List<Object> of) {
        return switch (operation) {
            case "_+_" -> binary(of, Double::sum);
            case "_-_" -> binary(of, (a, b) -> NumberComparer.compare(a, b) == 0 ? 0 : a - b);
            case "_*_" -> binary(of, (a, b) -> a * b);
            case "_/_" -> binary(of, (a, b) -> a / b);
            case "_^_" -> binary(of, Math::pow);
            case "+_" -> of.get(0);
            case "-_" -> -number(of.get(0));
            case "_%" -> number(of.get(0)) / 100;
            case "_=_" -> equality(of);
            case "_<>_" -> 1 - equality(of);
            case "_<_" -> compare(of, order -> order < 0);
            case "_<=_" -> compare(of, order -> order <= 0);
            case "_>_" -> compare(of, order -> order > 0);
            case "_>=_" -> compare(of, order -> order >= 0);
            case "ABS" -> Math.abs(number(of.get(0)));
            case "ROUND" -> binary(of, Arithmetic::round);
            case "SUM" -> numbers(of).sum();
            case "MIN" -> numbers(of).min().orElse(0);
            case "MAX" -> numbers(of).max().orElse(0);
            case "AVERAGE" -> numbers(of).average().orElse(UNKNOWN);
            case "IF" -> Double.isNaN(number(of.get(0))) ? UNKNOWN : of.get(number(of.get(0)) != 0 ? 1 : 2);
            default -> UNKNOWN;
        };
    }

    private static double binary(List<Object> of, DoubleBinaryOperator operator) {
        double a = number(of.get(0));
        double b = number(of.get(1));
        return Double.isNaN(a + b) ? UNKNOWN : operator.applyAsDouble(a, b);
    }

    private static double compare(List<Object> of, IntPredicate holds) {
        return binary(of, (a, b) -> holds.test(NumberComparer.compare(a, b)) ? 1 : 0);
    }

    private static double equality(List<Object> of) {
        Object a = scalar(of.get(0), "");
        Object b = scalar(of.get(1), "");
        if (a instanceof String first && b instanceof String second) {
            return first.equalsIgnoreCase(second) ? 1 : 0;
        }
        boolean isTestForText = of.get(0) instanceof String || of.get(1) instanceof String;
        return isTestForText && !a.equals(UNKNOWN) && !b.equals(UNKNOWN) ? 0 : compare(of, order -> order == 0);
    }

    private static double round(double value, double places) {
        double scale = Math.pow(10, (int) places);
        return Math.signum(value) * Math.floor(Math.abs(value) * scale + 0.5) / scale;
    }

    private static DoubleStream numbers(List<Object> operands) {
        return operands.stream()
                .flatMap(operand -> (operand instanceof Cells cells ? cells.values : List.of(operand)).stream())
                .mapToDouble(Arithmetic::number);
    }

    /** Text is unknown, and not skipped, since the grid holds dates as text. */
    private static double number(Object operand) {
        return scalar(operand, 0.0) instanceof Double number ? number : UNKNOWN;
    }

    private static Object scalar(Object operand, Object ifEmpty) {
        if (operand instanceof Cells cells) {
            return !cells.isSingle ? UNKNOWN : cells.values.isEmpty() ? ifEmpty : cells.values.get(0);
        }
        return operand;
    }
}
