using static SolverApi.Core.Tests.Linear.SmallPrograms;

namespace SolverApi.Core.Tests.Linear;

/// <summary>The test of a given point, with the first row and the objective in any unit.</summary>
public class StatedPointTests
{
    public static TheoryData<double, double> RowAndObjectiveUnit =>
        new MatrixTheoryData<double, double>([1e-9, 1, 1e6], [1e-9, 1, 1e6]);

    [Theory]
    [MemberData(nameof(RowAndObjectiveUnit))]
    public void A_vertex_with_rounding_noise_is_optimal(double row, double objective) =>
        Assert.Equal(
            SolveStatus.Optimal,
            Verdict(row, objective, [3 + 3e-15, 3e-15, 0], [objective / row * (1 + 1e-15), objective * 1e-15]));

    [Theory]
    [MemberData(nameof(RowAndObjectiveUnit))]
    public void A_point_that_misses_a_row_is_not(double row, double objective) =>
        Assert.Null(Verdict(row, objective, [0, 0, 0], [0, 0]));

    [Theory]
    [MemberData(nameof(RowAndObjectiveUnit))]
    public void Nor_is_a_worse_vertex(double row, double objective) =>
        Assert.Null(Verdict(row, objective, [0, 3, 3], [2 * objective / row, 0]));

    // Minimize x₀ + 2x₁ with x₀ + x₁ ≥ 3 and x₁ = x₂.
    private static SolveStatus? Verdict(double row, double objective, double[] x, double[] y)
    {
        var program = Program(
            [objective, 2 * objective, 0], [[row, row, 0], [0, 1, -1]], [3 * row, 0], [Infinity, 0], [Infinity, Infinity, Infinity]);
        var context = new SolveContext(new SolveOptions(), program.DefaultTolerance, ThreadTeam.Alone, CancellationToken.None);
        return LinearOptimality.OfStated(program, x, y, context).Verdict;
    }
}
