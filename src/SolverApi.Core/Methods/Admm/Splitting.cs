namespace SolverApi.Core.Methods;

/// <summary>A function of one variable, and the operator by which that variable enters the constraint.</summary>
internal sealed record Block(ConvexFunction Function, LinearOperator Operator);

/// <summary>A form that is stated in two blocks already.</summary>
internal interface ISplitForm
{
    Splitting Split();
}

/// <summary>
/// A problem as ADMM sees it: minimize f(x) + g(z) with Ax − Bz = c, whose multiplier is y.
/// A saddle form is that with B = I and c = 0.
/// </summary>
internal class Splitting(Block first, Block second, double[] c, double[] x, double[] z, double[] y)
{
    public Splitting(SaddleForm form) : this(
        new Block(form.F, form.A), new Block(form.G, new Identity(form.A.Rows)), new double[form.A.Rows],
        form.StartX.ToArray(), new double[form.A.Rows], form.StartY.ToArray()) => form.A.Apply(X, Z);

    public Block First { get; } = first;

    public Block Second { get; } = second;

    public double[] C { get; } = c;

    public double[] X { get; } = x;

    public double[] Z { get; } = z;

    public double[] Y { get; } = y;

    /// <param name="forExactStep">Whether the form may be restated so that an exact step on the first block is a linear solve.</param>
    public static Splitting Of(SaddleForm form, bool forExactStep) =>
        form is ISplitForm own ? own.Split()
        : forExactStep && form.F.AsQuadratic is null && form.A.GramScale is null ? new SplittingWithCopy(form)
        : new Splitting(form);

    /// <summary>
    /// Where f is strongly convex and g smooth, the penalty with the best proven rate, and that rate (Tan (132)).
    /// </summary>
    public virtual (double Rho, double Rate)? BestPenalty(double l)
    {
        var (gamma, smoothness) = (First.Function.StrongConvexity, Second.Function.Smoothness);
        var rho = Math.Sqrt(gamma * smoothness / 2) / l;
        return rho > 0 && double.IsFinite(rho) ? (rho, 1 / (1 + rho / smoothness)) : null;
    }

    /// <summary>Writes the current point as one of the saddle form.</summary>
    public virtual void Report(Span<double> primal, Span<double> dual)
    {
        X.CopyTo(primal);
        Y.CopyTo(dual);
    }
}
