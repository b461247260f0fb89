package io.adutora.formats.crs.method;

import org.apache.sis.referencing.operation.transform.AbstractMathTransform2D;
import org.apache.sis.util.ComparisonMode;
import org.jspecify.annotations.Nullable;
import org.opengis.referencing.operation.MathTransform2D;
import org.opengis.referencing.operation.Matrix;
import org.opengis.referencing.operation.TransformException;

/** One direction of a projection's formulas, as SIS wants it. */
final class FormulaTransform extends AbstractMathTransform2D {
    private final Formulas formulas;
    private final boolean isForward;

    FormulaTransform(Formulas formulas, boolean isForward) {
        this.formulas = formulas;
        this.isForward = isForward;
    }

    @Override
    public @Nullable Matrix transform(
            double[] source, int from, double @Nullable [] target, int to, boolean wantsDerivative)
            throws TransformException {
        if (wantsDerivative) {
            throw new TransformException("This projection has no derivative.");
        }
        double[] point = isForward
                ? formulas.project(Math.IEEEremainder(source[from], 2 * Math.PI), source[from + 1])
                : formulas.unproject(source[from], source[from + 1]);
        if (target != null) {
            System.arraycopy(point, 0, target, to, 2);
        }
        return null;
    }

    @Override
    public MathTransform2D inverse() {
        return new FormulaTransform(formulas, !isForward);
    }

    /** SIS shares transforms that are equal, and by default all of one class are. */
    @Override
    public boolean equals(Object other, ComparisonMode mode) {
        return other instanceof FormulaTransform that && formulas.equals(that.formulas) && isForward == that.isForward;
    }

    @Override
    protected int computeHashCode() {
        return formulas.hashCode();
    }
}
