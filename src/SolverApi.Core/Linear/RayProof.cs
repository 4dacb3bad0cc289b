using System.Numerics;
using static SolverApi.Core.Linear.VerdictRules;

namespace SolverApi.Core.Linear;

/// <summary>
/// Decides whether a vector proves a program infeasible or unbounded, on the model as it was sent. docs/kinds.md states the tests.
/// </summary>
internal sealed class RayProof(LinearProgram program)
{
    // Each violation must also be lost among the terms of its own sum, which no scaling of rows or columns can bring about.
    private const double Cancellation = 1e-11;

    // Each costs a product with A. A candidate that needs more is left to a later iterate.
    private const int MostCleanings = 30, MostCorrections = 100;

    // Correcting a near miss costs many products, so it is tried ever more rarely.
    private int nearMisses;

    private SparseMatrix Transposed => field ??= program.Matrix.Transpose();

    /// <summary>Makes a proof of the multipliers of a minimization, if they are near one.</summary>
    public bool ProvesInfeasible(double[] y)
    {
        for (var i = 0; i < y.Length; i++)
            y[i] = double.IsFinite(y[i] > 0 ? program.RowLower[i] : program.RowUpper[i]) ? y[i] : 0;
        if (!Normalize(y) || !HasDualGain(y))
            return false;

        // Aᵀy = −r may be positive under an upper bound, and negative over a lower one.
        bool IsAllowed(int j, double sum) => double.IsFinite(sum > 0 ? program.Upper[j] : program.Lower[j]);
        return Clean(y, () => DropOffenders(Transposed, y, IsAllowed)) && HasDualGain(y);
    }

    /// <summary>Makes a proof of a direction, if it is near one. The program must also be feasible.</summary>
    public bool ProvesUnbounded(double[] d)
    {
        for (var j = 0; j < d.Length; j++)
            d[j] = double.IsFinite(d[j] > 0 ? program.Upper[j] : program.Lower[j]) ? 0 : d[j];
        if (!Normalize(d) || !HasPrimalGain(d, NearMiss))
            return false;
        if (BitOperations.IsPow2(++nearMisses))
            Sharpen(d);
        if (!HasPrimalGain(d))
            return false;
        return Clean(d, () => DropOffenders(program.Matrix, d, IsOpen) | (program.Quadratic is { } q && DropOffenders(q, d, (_, _) => false)))
            && HasPrimalGain(d);
    }

    public double[]? RunawayVariables()
    {
        var moves = Array.ConvertAll(program.Cost, cost => (double)-Math.Sign(program.Sense * cost));
        for (var j = 0; j < moves.Length; j++)
        {
            var isCurved = program.Quadratic is { } q && q.ValuesOf(j).ContainsAnyExcept(0);
            if (isCurved || double.IsFinite(moves[j] > 0 ? program.Upper[j] : program.Lower[j]))
                moves[j] = 0;
        }
        return Runaway(program.Matrix, moves, IsOpen);
    }

    private bool IsOpen(int row, double move) => double.IsInfinity(move > 0 ? program.RowUpper[row] : program.RowLower[row]);

    private bool HasDualGain(double[] y)
    {
        var (gain, size, unsupported) = (0.0, 0.0, 0.0);
        using var reduced = Scratch.Zeros(program.PrimalLength);
        program.Matrix.AddTransposedProduct(-1, y, reduced.Span);
        void Add(ReadOnlySpan<double> multipliers, double[] lower, double[] upper)
        {
            for (var i = 0; i < multipliers.Length; i++)
            {
                var term = multipliers[i] * (multipliers[i] > 0 ? lower[i] : upper[i]);
                if (double.IsFinite(term))
                    (gain, size) = (gain + term, size + Math.Abs(term));
                else
                    unsupported += multipliers[i] * multipliers[i];
            }
        }

        Add(y, program.RowLower, program.RowUpper);
        Add(reduced.Span, program.Lower, program.Upper);
        return gain > Cancellation * size && Math.Sqrt(unsupported) <= RayTolerance * gain
            && gain > RoundingOfBoundTerms(y, reduced.Span);
    }

    // A reduced cost that is rounding alone can still meet a huge bound.
    private double RoundingOfBoundTerms(double[] y, ReadOnlySpan<double> reduced)
    {
        var sum = 0.0;
        for (var j = 0; j < reduced.Length; j++)
        {
            var error = Rounding * Transposed.Terms(j, y).Size;
            var (low, high) = (reduced[j] > -error ? program.Lower[j] : 0, reduced[j] < error ? program.Upper[j] : 0);
            sum += error * Math.Max(double.IsFinite(low) ? Math.Abs(low) : 0, double.IsFinite(high) ? Math.Abs(high) : 0);
        }
        return sum;
    }

    private bool HasPrimalGain(double[] d, double tolerance = RayTolerance)
    {
        var (gain, violation) = (-program.Sense * Vectors.Dot(program.Cost, d), 0.0);
        if (!(gain > 0))
            return false;
        for (var j = 0; j < d.Length; j++)
            violation += Math.Pow(program.Quadratic?.RowDot(j, d) ?? 0, 2);
        for (var i = 0; i < program.DualLength; i++)
        {
            var move = program.Matrix.RowDot(i, d);
            violation += IsOpen(i, move) ? 0 : move * move;
        }
        return gain > Cancellation * TermSizes.OfDot(program.Cost, d) && Math.Sqrt(violation) <= tolerance * gain;
    }

    // Finds a factor for each entry of d, so that it no longer moves Q, or the rows that stop it or nearly do.
    private void Sharpen(double[] d)
    {
        SparseMatrix Held(SparseMatrix matrix, Func<int, double, bool> mayMove) => matrix.Scaled(
        [
            .. from i in Enumerable.Range(0, matrix.Rows)
               let terms = matrix.Terms(i, d)
               select terms.Size == 0 || mayMove(i, terms.Sum) && Math.Abs(terms.Sum) > NearMiss * terms.Size ? 0 : 1 / terms.Size,
        ], d);
        var (rows, factors) = (Held(program.Matrix, IsOpen), Vectors.Filled(d.Length, 1));
        NullSpace.Approach(program.Quadratic is { } q ? rows.Above(Held(q, (_, _) => false)) : rows, factors, MostCorrections);
        for (var j = 0; j < d.Length; j++)
            d[j] *= factors[j] > NearMiss ? factors[j] : 0;
    }

    // An iterate has noise where the ray has zeros. Dropping it leaves a true ray whole, and nothing of a false one.
    private static bool Clean(double[] ray, Func<bool> dropOffenders)
    {
        for (var pass = 0; pass < MostCleanings; pass++)
        {
            if (!dropOffenders())
                return Normalize(ray);
        }
        return false;
    }

    private static bool DropOffenders(SparseMatrix conditions, double[] ray, Func<int, double, bool> isAllowed)
    {
        var hasDropped = false;
        for (var i = 0; i < conditions.Rows; i++)
        {
            var (sum, size) = conditions.Terms(i, ray);
            if (Math.Abs(sum) <= Cancellation * size || isAllowed(i, sum))
                continue;
            for (var k = conditions.RowStart[i]; k < conditions.RowStart[i + 1]; k++)
            {
                if (conditions.Values[k] * ray[conditions.ColumnIndex[k]] * Math.Sign(sum) > 0)
                    ray[conditions.ColumnIndex[k]] = 0;
            }
            hasDropped = true;
        }
        return hasDropped;
    }
}
