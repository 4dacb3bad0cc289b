namespace SolverApi.Core.Linear;

/// <summary>The units that a program's own data determine, whichever it was stated in.</summary>
internal static class NaturalUnits
{
    public static Units Of(LinearProgram program, SolveContext context)
    {
        var fit = new UnitFit(program.Matrix, program.Cost);
        var curvatures = program.Quadratic is { } q ? ShiftedSystems.DiagonalOf(q) : [];
        for (var j = 0; j < curvatures.Length; j++)
            fit.AddObjectiveTerm(j, curvatures[j], power: 2);
        for (var i = 0; i < program.DualLength; i++)
            fit.AddRowBound(i, Nearer(program.RowLower[i], program.RowUpper[i]));
        for (var j = 0; j < program.PrimalLength; j++)
            fit.AddVariableBound(j, Nearer(program.Lower[j], program.Upper[j]));
        return fit.Solve(() => context.Interruption is not null).Rounded();
    }

    /// <summary>The same program, exactly, with each of the units as 1.</summary>
    public static LinearProgram In(this LinearProgram program, Units units)
    {
        static double[] Over(double[] values, double[] sizes) => [.. values.Zip(sizes, (value, size) => value / size)];
        var perObjective = Array.ConvertAll(units.Columns, unit => unit / units.Objective);
        return new LinearProgram
        {
            Maximize = program.Maximize,
            Cost = [.. program.Cost.Zip(perObjective, (cost, factor) => cost * factor)],
            Quadratic = program.Quadratic?.Scaled(perObjective, units.Columns),
            Offset = program.Offset / units.Objective,
            Matrix = program.Matrix.Scaled(Array.ConvertAll(units.Rows, unit => 1 / unit), units.Columns),
            RowLower = Over(program.RowLower, units.Rows),
            RowUpper = Over(program.RowUpper, units.Rows),
            Lower = Over(program.Lower, units.Columns),
            Upper = Over(program.Upper, units.Columns),
        };
    }

    // The smaller of two bounds, unless that is zero, which tells no size.
    private static double Nearer(double lower, double upper) =>
        lower == 0 ? upper : upper == 0 ? lower : Math.MinMagnitude(lower, upper);
}
