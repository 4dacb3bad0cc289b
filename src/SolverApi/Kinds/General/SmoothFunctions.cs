using SolverApi.Core.Functions;
using SolverApi.Core.Numerics;
using SolverApi.Core.Operators;

namespace SolverApi.Kinds.General;

[Description("0 everywhere. As a set, it is the whole space.")]
internal sealed class ZeroFunction : FunctionSpec
{
    protected override bool IsIndicator => true;

    protected override ConvexFunction BuildPlain(Size size, Budget budget) => Zero.Instance;
}

[Description("⟨coefficients, x⟩")]
internal sealed class LinearFunction : FunctionSpec
{
    public required Numbers Coefficients { get; init; }

    protected override IEnumerable<Size?> OwnSizes => [Coefficients.Length];

    protected override ConvexFunction BuildPlain(Size size, Budget budget) =>
        new Tilted(Zero.Instance, Coefficients.ToArray(size, budget));
}

[Description("½‖x‖²")]
internal sealed class SquaredNormFunction : FunctionSpec
{
    protected override ConvexFunction BuildPlain(Size size, Budget budget) => Norms.Squared;
}

[Description("½xᵀQx")]
internal sealed class QuadraticFunction : FunctionSpec
{
    [Description("Q, symmetric and positive semidefinite, with both triangles.")]
    public required Matrix Matrix { get; init; }

    protected override IEnumerable<Size?> OwnSizes =>
        [new(Matrix.Shape.Rows, $"the rows of {Path}.matrix"), new(Matrix.Shape.Columns, $"the columns of {Path}.matrix")];

    protected override ConvexFunction BuildPlain(Size size, Budget budget)
    {
        var q = Matrix.ToSparse(budget.Limits);
        CheckSymmetry(q);
        return new Quadratic(q) is { IsConvex: true } f
            ? f
            : throw InputException.Invalid($"{Path}.matrix has a negative eigenvalue, so the function is not convex.");
    }

    private void CheckSymmetry(SparseMatrix q)
    {
        var roots = Array.ConvertAll(ShiftedSystems.DiagonalOf(q), entry => Math.Sqrt(Math.Abs(entry)));
        for (var i = 0; i < q.Rows; i++)
        {
            foreach (var j in q.ColumnsOf(i))
            {
                var (entry, mirror) = (ShiftedSystems.Entry(q, i, j), ShiftedSystems.Entry(q, j, i));
                if (Math.Abs(entry - mirror) > 1e-12 * Math.Max(Math.Abs(entry), roots[i] * roots[j]))
                    throw Invalid($"has a matrix that is not symmetric: [{i}][{j}] is {entry}, but [{j}][{i}] is {mirror}");
            }
        }
    }
}

[Description("Σ (xᵢ/√γ)·atan(xᵢ/√γ) − ½ln(1 + xᵢ²/γ) + μxᵢ²/2, the φ of Tang and Zhang's scalar example.")]
internal sealed class ArctangentFunction : FunctionSpec
{
    [Description("γ, above 0.")]
    public required double Gamma { get; init; }

    [Description("μ, above 0.")]
    public required double Mu { get; init; }

    protected override ConvexFunction BuildPlain(Size size, Budget budget) =>
        new Arctangent(Positive(Gamma, "gamma"), Positive(Mu, "mu"));
}

[Description("Σ xᵢ⁴/12 + λxᵢ²/2, the g of Tang and Zhang's scalar example.")]
internal sealed class QuarticFunction : FunctionSpec
{
    [Description("λ, 0 or more. The default is 0.")]
    public double Lambda { get; init; }

    protected override ConvexFunction BuildPlain(Size size, Budget budget) => new Quartic(NonNegative(Lambda, "lambda"));
}
