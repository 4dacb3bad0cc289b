using SolverApi.Core.Linear;

namespace SolverApi.Core.Planning;

/// <summary>A linear program some of whose variables are whole numbers or semi-continuous. It has no dual point.</summary>
internal sealed class IntegerProgram(LinearProgram relaxation, Discreteness discreteness, ICombinatorialSolver solver) : PlannedProgram(relaxation, solver)
{
    /// <summary>Keys of <see cref="Solution.Figures"/>.</summary>
    public const string BoundFigure = "bound", NodesFigure = "nodes";

    public const double DefaultGap = 1e-4;

    public Discreteness Discreteness { get; } = discreteness;

    /// <summary>The relative distance of the incumbent from the bound at which it is optimal.</summary>
    public double Gap { get; init; } = DefaultGap;

    public override void ValidateWithoutMethod(SolveOptions options)
    {
        const string Otherwise = "Set relax=true to solve the model as a continuous one.";
        if (NeedsVertex)
            throw InputException.Invalid($"{VertexSetting} is for continuous models, and this one has integer variables. {Otherwise}");
        base.ValidateWithoutMethod(options);
        if (Solver.Fault is { } fault)
            throw InputException.Invalid($"Integer models are not solved on this server. {fault} {Otherwise}");
        if (options.Method != SolveOptions.Auto)
            throw InputException.Invalid($"The method {options.Method} is for continuous models, and this one has integer variables. Leave it out. {Otherwise}");
    }

    protected override Solution Solve(SolveContext context, ISolveObserver? observer) => new IntegerSolve(this, context, observer).Run();
}
