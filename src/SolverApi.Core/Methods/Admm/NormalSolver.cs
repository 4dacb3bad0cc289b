namespace SolverApi.Core.Methods;

/// <summary>Solves (shift·I + Q + ρAᵀA)·d = b + ρAᵀr, in the cheapest way that A allows.</summary>
internal abstract class NormalSolver(LinearOperator a)
{
    // Past these a factorization is no better than conjugate gradients, or may not fit.
    private const double MostOperations = 2e11, MostBytes = 2e9;

    protected LinearOperator A { get; } = a;

    public static NormalSolver For(LinearOperator a, SparseMatrix? q, SolveContext context)
    {
        if (q is null && a.CreateGramSolver(context.Team) is { } solver)
            return new Direct(a, solver);
        return a.ToSparse() is { } matrix && Analyze(matrix, q, context) is { } kkt
            ? new Factored(a, kkt, context)
            : new Iterative(a, q, context);
    }

    /// <summary>The matrix to factor, or null where that would not pay or fit.</summary>
    public static KktMatrix? Analyze(SparseMatrix a, SparseMatrix? q, SolveContext context)
    {
        var kkt = new KktMatrix(q, a, () => context.Interruption is not null);
        var mostBytes = Math.Min(MostBytes, context.MemoryBudget);
        return kkt.Pattern is { Operations: <= MostOperations } pattern && pattern.Bytes <= mostBytes ? kkt : null;
    }

    /// <summary>b ← d</summary>
    public void Solve(double shift, double rho, ReadOnlySpan<double> r, Span<double> b)
    {
        // A trace of proximal term keeps the system regular where A has a null space. It does not move the fixed point.
        var least = 1e-8 * rho * (A.Norm > 0 ? A.Norm * A.Norm : 1);
        SolveRegular(Math.Max(shift, least), rho, r, b);
    }

    protected abstract void SolveRegular(double shift, double rho, ReadOnlySpan<double> r, Span<double> b);

    private sealed class Direct(LinearOperator a, GramSolver solver) : NormalSolver(a)
    {
        protected override void SolveRegular(double shift, double rho, ReadOnlySpan<double> r, Span<double> b)
        {
            A.AddAdjoint(rho, r, b);
            solver(shift, rho, b);
        }
    }

    /// <summary>[(shift·I + Q)/ρ, Aᵀ; A, −I] · [d; ν] = [b/ρ; r], factored again only when its matrix changes.</summary>
    private sealed class Factored(LinearOperator a, KktMatrix kkt, SolveContext context) : NormalSolver(a)
    {
        private readonly SparseLdl factor = new(kkt.Pattern!, context.Team);
        private readonly Func<bool> mustStop = () => context.Interruption is not null;
        private readonly double[] both = new double[a.Columns + a.Rows];
        private (double Shift, double QScale) factored = (double.NaN, 0);

        protected override void SolveRegular(double shift, double rho, ReadOnlySpan<double> r, Span<double> b)
        {
            if (!IsFactored(shift / rho, kkt.HasQuadratic ? 1 / rho : 0))
            {
                b.Clear();
                return;
            }
            Vectors.Scale(1 / rho, b);
            b.CopyTo(both);
            r.CopyTo(both.AsSpan(b.Length));
            factor.Solve(both);
            both.AsSpan(0, b.Length).CopyTo(b);
        }

        private bool IsFactored(double shift, double qScale)
        {
            if (Math.Abs(shift - factored.Shift) <= 1e-12 * shift && qScale == factored.QScale)
                return true;
            both.AsSpan(0, A.Columns).Fill(shift);
            both.AsSpan(A.Columns).Fill(-1);
            var isDone = factor.Factor(kkt.Values(qScale), both, mustStop);
            factored = (isDone ? shift : double.NaN, qScale);
            return isDone;
        }
    }

    private sealed class Iterative(LinearOperator a, SparseMatrix? q, SolveContext context) : NormalSolver(a)
    {
        private const int MostIterations = 500;

        // ADMM corrects an inexact step in the next one. A method that runs as published gets exact ones.
        private readonly double accuracy = context.Options.Precondition ? 1e-3 : 1e-8;
        private readonly double[] image = new double[a.Rows];
        private readonly Func<bool> mustStop = () => context.Interruption is not null;

        protected override void SolveRegular(double shift, double rho, ReadOnlySpan<double> r, Span<double> b)
        {
            A.AddAdjoint(rho, r, b);
            ConjugateGradients.Solve(
                (Solver: this, shift, rho), static (system, x, result) => system.Solver.AddProduct(system.shift, system.rho, x, result),
                b, accuracy, MostIterations, mustStop: mustStop);
        }

        private void AddProduct(double shift, double rho, ReadOnlySpan<double> x, Span<double> result)
        {
            A.Apply(x, image);
            Vectors.Add(shift, x, result);
            A.AddAdjoint(rho, image, result);
            q?.AddProduct(1, x, result);
        }
    }
}
