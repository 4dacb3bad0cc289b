using System.Globalization;
using SolverApi.Core.Linear;
using SolverApi.Core.Numerics;
using static SolverApi.Highs.HighsApi;

namespace SolverApi.Highs;

internal enum HighsStatus { Empty = 6, Optimal, Infeasible, InfeasibleOrUnbounded, Unbounded, TimeLimit = 13, NodeLimit = 16 }

/// <summary>A minimization inside HiGHS, on one thread.</summary>
internal sealed class HighsModel : IDisposable
{
    /// <summary>HiGHS's numbers for the place of a variable or row in a basis.</summary>
    public const int AtLower = 0, Basic = 1, AtUpper = 2;

    private const int ByRows = 2, Minimize = 1;

    private readonly int columns, rows;

    public HighsModel(LinearProgram program, int[] integers, double seconds)
    {
        (columns, rows) = (program.PrimalLength, program.DualLength);
        Set("output_flag", "false");
        Set("threads", 1);
        Set("time_limit", Math.Min(seconds, 1e9));

        // By default it drops coefficients below 1e-9, and refuses those above 1e15.
        Set("small_matrix_value", 1e-12);
        Set("large_matrix_value", 1e300);
        var integrality = integers is [] ? null : new int[columns];
        Array.ForEach(integers, j => integrality![j] = 1);
        var a = program.Matrix;
        var passed = Highs_passMip(
            Handle, columns, rows, a.NonZeros, ByRows, Minimize, program.Offset, program.Cost, program.Lower, program.Upper,
            program.RowLower, program.RowUpper, a.RowStart, a.ColumnIndex, a.Values, integrality);
        if (passed >= 0)
            return;
        Dispose();
        throw InputException.Invalid("HiGHS does not take this model. It counts costs and bounds of 1e20 and more as infinite.");
    }

    /// <summary>Maximize x + y with x + 2y ≤ 4 and 3x + y ≤ 6.</summary>
    public static LinearProgram Sample { get; } = new()
    {
        Cost = [-1, -1],
        Matrix = new SparseMatrix(2, 2, [0, 2, 4], [0, 1, 0, 1], [1, 2, 3, 1]),
        RowLower = [double.NegativeInfinity, double.NegativeInfinity],
        RowUpper = [4, 6],
        Lower = [0, 0],
        Upper = [double.PositiveInfinity, double.PositiveInfinity],
    };

    public nint Handle { get; } = Highs_create();

    public void Set(string option, double value) => Set(option, value.ToString("0.##############################", CultureInfo.InvariantCulture));

    public void Set(string option, string value)
    {
        if (Highs_setStringOptionValue(Handle, option, value) < 0)
            throw InputException.Invalid($"HiGHS does not take {value} for its option {option}.");
    }

    public HighsStatus Run() => Highs_run(Handle) < 0 ? default : (HighsStatus)Highs_getModelStatus(Handle);

    public (double[] X, double[] ReducedCosts, double[] Activity, double[] Y) Solution()
    {
        double[] x = new double[columns], reduced = new double[columns], activity = new double[rows], y = new double[rows];
        Require(Highs_getSolution(Handle, x, reduced, activity, y), "has no solution");
        return (x, reduced, activity, y);
    }

    public (int[] Columns, int[] Rows) Basis()
    {
        int[] ofColumns = new int[columns], ofRows = new int[rows];
        Require(Highs_getBasis(Handle, ofColumns, ofRows), "has no basis");
        return (ofColumns, ofRows);
    }

    public bool HasInfo(string name, int expected) => Highs_getIntInfoValue(Handle, name, out var value) >= 0 && value == expected;

    public double Info(string name) => Highs_getDoubleInfoValue(Handle, name, out var value) < 0 ? double.NaN : value;

    public static void Require(int outcome, string fault)
    {
        if (outcome < 0)
            throw InputException.Invalid($"HiGHS {fault}.");
    }

    public void Dispose() => Highs_destroy(Handle);
}
