namespace SolverApi.Core.Linear;

/// <summary>
/// The optimality conditions, linearized at a point: Qx + c + Aᵀy = Σ sign·z, Ax = b on equations,
/// s = sign·(v − bound), and s·z = a target. On an inequality row y is −Σ sign·z throughout.
/// </summary>
internal sealed class PathEquations(LinearProgram program, Sides sides, KktSolver kkt, PathPoint point)
{
    // A direction may leave this share of each residual, and need not go below rounding.
    private const double Inexactness = 1e-2, GapShare = 1e-4, Rounding = 1e-15;

    private readonly int n = program.PrimalLength;
    private readonly double[] residual = new double[sides.Lower.Length], sideResidual = new double[sides.Count];
    private readonly double[] theta = new double[sides.Lower.Length], pull = new double[sides.Lower.Length];
    private double columnError, rowError;

    public double PrimalResidual { get; private set; }

    public double DualResidual { get; private set; }

    public void Measure()
    {
        var (xy, s, z) = point;
        Span<double> gradient = residual.AsSpan(0, n), activity = residual.AsSpan(n);
        program.Cost.CopyTo(gradient);
        program.Quadratic?.AddProduct(1, xy.AsSpan(0, n), gradient);
        program.Matrix.AddTransposedProduct(1, xy.AsSpan(n), gradient);
        activity.Clear();
        program.Matrix.AddProduct(1, xy.AsSpan(0, n), activity);

        Array.Clear(theta);
        var all = sides.All;
        for (var k = 0; k < all.Length; k++)
        {
            var (i, sign, bound) = all[k];
            sideResidual[k] = sign * ((i < n ? xy[i] : residual[i]) - bound) - s[k];
            if (Math.Abs(sideResidual[k]) < Rounding * s[k])
                sideResidual[k] = 0;
            theta[i] += z[k] / s[k];
            if (i < n)
                residual[i] -= sign * z[k];
        }
        for (var j = 0; j < n; j++)
            residual[j] = sides.IsEquation(j) ? 0 : residual[j];
        for (var i = n; i < residual.Length; i++)
            residual[i] = sides.IsEquation(i) ? residual[i] - sides.Lower[i] : 0;

        DualResidual = Vectors.Norm(gradient);
        PrimalResidual = double.Hypot(Vectors.Norm(activity), Vectors.Norm(sideResidual));

        // An error that is worth little beside the gap does no harm either.
        var (xSize, ySize) = (1e-3 + Vectors.Norm(xy.AsSpan(0, n)), 1e-3 + Vectors.Norm(xy.AsSpan(n)));
        var gap = GapShare * Math.Min(1, Vectors.Dot(s, z));
        columnError = Math.Max(Inexactness * Math.Max(DualResidual, gap / xSize), Rounding * ySize);
        rowError = Math.Max(Inexactness * Math.Max(PrimalResidual, gap / ySize), Rounding * xSize);
    }

    /// <summary>False if stopped.</summary>
    public bool Factor(double rho, double delta)
    {
        for (var j = 0; j < n; j++)
            kkt.Diagonal[j] = sides.IsEquation(j) ? KktSolver.Pinned : Math.Min(theta[j], KktSolver.Pinned / 2);
        for (var i = n; i < theta.Length; i++)
            kkt.Diagonal[i] = sides.IsEquation(i) ? 0 : Math.Min(1 / theta[i], KktSolver.Pinned);
        return kkt.Factor(rho, delta);
    }

    /// <summary>The direction that removes the residuals and changes each s·z by the given amount.</summary>
    public void Solve(ReadOnlySpan<double> change, PathPoint direction, bool isRough = false)
    {
        var ((_, s, z), (d, ds, dz), all) = (point, direction, sides.All);
        Array.Clear(pull);
        for (var k = 0; k < all.Length; k++)
            pull[all[k].Owner] += all[k].Sign * (change[k] - z[k] * sideResidual[k]) / s[k];
        for (var j = 0; j < n; j++)
            d[j] = pull[j] - residual[j];
        for (var i = n; i < d.Length; i++)
            d[i] = pull[i] * kkt.Diagonal[i] - residual[i];

        if (isRough)
            kkt.SolveRoughly(d);
        else
            kkt.Solve(d, columnError, rowError);

        for (var k = 0; k < all.Length; k++)
        {
            var i = all[k].Owner;
            var move = i < n ? d[i] : (d[i] + pull[i]) * kkt.Diagonal[i];
            ds[k] = all[k].Sign * move + sideResidual[k];
            dz[k] = (change[k] - z[k] * ds[k]) / s[k];
        }
    }

    public void Move(PathPoint direction, (double Primal, double Dual) step)
    {
        Vectors.Add(step.Primal, direction.XY.AsSpan(0, n), point.XY.AsSpan(0, n));
        Vectors.Add(step.Primal, direction.S, point.S);
        Vectors.Add(step.Dual, direction.XY.AsSpan(n), point.XY.AsSpan(n));
        Vectors.Add(step.Dual, direction.Z, point.Z);
        Settle();
    }

    /// <summary>Puts back what holds by definition: fixed variables, and the multipliers of inequality rows.</summary>
    public void Settle()
    {
        var (xy, all) = (point.XY, sides.All);
        for (var j = 0; j < n; j++)
            xy[j] = sides.IsEquation(j) ? sides.Lower[j] : xy[j];
        for (var i = n; i < xy.Length; i++)
            xy[i] = sides.IsEquation(i) ? xy[i] : 0;
        for (var k = all.Length - 1; k >= 0 && all[k].Owner >= n; k--)
            xy[all[k].Owner] -= all[k].Sign * point.Z[k];
    }
}
