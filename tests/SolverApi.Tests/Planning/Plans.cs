using Microsoft.Extensions.DependencyInjection;
using SolverApi.Core;
using SolverApi.Core.Linear;
using SolverApi.Core.Numerics;
using SolverApi.Core.Planning;
using SolverApi.Core.Solving;
using SolverApi.Highs;

namespace SolverApi.Tests.Planning;

/// <summary>Solves with a server's HiGHS, but without its jobs, for tests of many models.</summary>
internal static class Plans
{
    public static HighsPool Highs(this TestServer server) => server.Services.GetRequiredService<HighsPool>();

    public static Solution Plan(this TestServer server, LinearProgram program, bool ranges = false) =>
        new PlannedProgram(program, server.Highs()) { WantsVertex = true, WantsRanges = ranges }.Solve(new SolveOptions { Threads = 1 });

    public static IEnumerable<LinearProgram> Drawn(int seed, SolveStatus status)
    {
        var random = new Random(seed);
        return Enumerable.InfiniteSequence(0, 1).Select(_ => random.WholeProgram(isQuadratic: false)).Where(program => ExactSimplex.Solve(program).Status == status);
    }

    /// <summary>The same program, with its rows, its objective and perhaps its variables scaled by up to 2^±20.</summary>
    public static LinearProgram InRandomUnits(this LinearProgram program, Random random, bool alsoVariables)
    {
        double Unit() => Math.ScaleB(1, random.Next(-20, 21));
        return program.In(new Units(
            Array.ConvertAll(program.RowLower, _ => 1 / Unit()), Array.ConvertAll(program.Cost, _ => alsoVariables ? Unit() : 1), 1 / Unit()));
    }

    public static LinearProgram With(
        this LinearProgram program, double[]? cost = null, double[]? rowLower = null, double[]? rowUpper = null, double[]? lower = null, double[]? upper = null) => new()
        {
            Maximize = program.Maximize,
            Cost = cost ?? program.Cost,
            Matrix = program.Matrix,
            RowLower = rowLower ?? program.RowLower,
            RowUpper = rowUpper ?? program.RowUpper,
            Lower = lower ?? program.Lower,
            Upper = upper ?? program.Upper,
        };
}
