using SolverApi.Core.Linear;
using static SolverApi.Highs.HighsApi;

namespace SolverApi.Highs;

/// <summary>How far each cost and each right-hand side may move alone while a basis stays optimal.</summary>
internal static class Ranging
{
    /// <summary>HiGHS gives the ranges that take a ratio test: those of basic variables and of binding rows. The others are plain.</summary>
    public static Ranges Of(HighsModel model, LinearProgram program, Basis basis, double[] reducedCosts, double[] activity)
    {
        var (n, m) = (program.PrimalLength, program.DualLength);

        // It writes the costs' ranges for its rows too.
        double[] costUp = new double[n + m], costDown = new double[n + m], rowUp = new double[m], rowDown = new double[m];
        if (m > 0)
            HighsModel.Require(Highs_getRanging(model.Handle, costUp, 0, 0, 0, costDown, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, rowUp, 0, 0, 0, rowDown, 0, 0, 0), "gave no ranges");

        for (var j = 0; j < n; j++)
        {
            var breakEven = program.Cost[j] - reducedCosts[j];
            (costDown[j], costUp[j]) = basis.Variables[j] switch
            {
                _ when program.Lower[j] == program.Upper[j] && basis.Variables[j] != BasisStatus.Basic => (double.NegativeInfinity, double.PositiveInfinity),
                BasisStatus.Basic => (costDown[j], costUp[j]),
                BasisStatus.Lower => (breakEven, double.PositiveInfinity),
                BasisStatus.Upper => (double.NegativeInfinity, breakEven),
                _ => (breakEven, breakEven),
            };
        }
        for (var i = 0; i < m; i++)
            (rowDown[i], rowUp[i]) = OfRow(basis.Rows[i], program.RowLower[i], program.RowUpper[i], activity[i], (rowDown[i], rowUp[i]));
        return new Ranges(costDown[..n], costUp[..n], rowDown, rowUp);
    }

    // The right-hand side is the bound that binds, or else the nearer one. Both bounds of an equation move together.
    private static (double Down, double Up) OfRow(BasisStatus status, double lower, double upper, double activity, (double Down, double Up) binding)
    {
        if (status == BasisStatus.Free || double.IsInfinity(lower) && double.IsInfinity(upper))
            return (double.NegativeInfinity, double.PositiveInfinity);
        if (lower == upper)
            return status == BasisStatus.Basic ? (lower, upper) : binding;
        return status switch
        {
            BasisStatus.Lower => (binding.Down, Math.Min(binding.Up, upper)),
            BasisStatus.Upper => (Math.Max(binding.Down, lower), binding.Up),
            _ when upper - activity <= activity - lower => (Math.Min(activity, upper), double.PositiveInfinity),
            _ => (double.NegativeInfinity, Math.Max(activity, lower)),
        };
    }
}
