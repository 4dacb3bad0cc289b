namespace SolverApi.Core.Methods;

/// <summary>FISTA on g smoothed once and for all, by so little that the objective is off by half the tolerance.</summary>
internal sealed class NesterovSmoothing() : Method(
    name: "nesterov-smoothing",
    requires: "an objective with a Lipschitz g",
    rate: "O(1/ε) iterations to an error of ε",
    reference: $"{References.TranDinh}, §6.3",
    parameters: [Parameter.Beta, Parameter.RestartEvery, Parameter.OperatorNorm],
    needsAll: Structure.LipschitzG,
    traits: Traits.NeedsObjective | Traits.TakesGradient)
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var (l, radius) = (tuning.OperatorNorm(form.A), form.G.Lipschitz(form.A.Rows));
        if (double.IsInfinity(radius) && tuning.Given(Parameter.Beta) is null)
            throw InputException.Invalid($"Here g holds a constraint, so {Name} cannot choose its smoothing. Give parameters.beta.");

        // Smoothing lowers g by at most β·radius²/2.
        var beta = tuning.Choose(Parameter.Beta, radius > 0 ? tuning.Context.Tolerance * ObjectiveSize(form) / (radius * radius) : 1);
        var (centre, step) = (new double[form.A.Rows], 1 / (l * l / beta + (form.H?.Smoothness ?? 0)));
        return new ProximalGradient(form, z => Smoothing.Gradient(form.G, beta, centre, z), step, new Momentum(1, tuning.RestartPeriod));
    }

    // The optimum is unknown. A tenth of the objective at the start stands for it.
    private static double ObjectiveSize(SaddleForm form)
    {
        var (x, ax) = (form.StartX.ToArray(), new double[form.A.Rows]);
        form.A.Apply(x, ax);
        var size = new[] { form.F.Value(x), form.G.Value(ax), form.H?.Value(x) ?? 0 }.Where(double.IsFinite).Sum(Math.Abs);
        return size > 0 ? size / 10 : 1;
    }
}
