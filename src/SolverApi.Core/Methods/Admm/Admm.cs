namespace SolverApi.Core.Methods;

/// <summary>The alternating direction method of multipliers, with both steps exact.</summary>
internal sealed class Admm() : Method(
    name: "admm",
    rate: "O(1/k); linear, 1/(1 + 1/√(2κ)), where f is strongly convex and g is smooth",
    reference: $"{References.Tan}, §4.1; {References.TangZhang}",
    parameters: [Parameter.Rho, Parameter.Tau, Parameter.Relaxation, Parameter.OperatorNorm, Parameter.Average],
    traits: Traits.Factorizes | Traits.SharesFactor)
{
    /// <summary>In the middle of the range, 1.5 to 1.8, that is usually found fastest.</summary>
    public const double OverRelaxation = 1.6;

    public static Admm Instance { get; } = new();

    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        if (form is IProgramForm program && !tuning.IsPublished)
        {
            // A parameter means what it does in the paper, and the tuned method has other steps.
            if (Parameters.FirstOrDefault(parameter => tuning.Given(parameter) is not null) is { } set)
                tuning.Context.Warn($"With parameters.{set.Name}, {Name} runs as published, and not in its faster form for programs.");
            else if (program.CreateTunedAdmm(tuning) is { } tuned)
                return tuned;
        }

        var split = Splitting.Of(form, forExactStep: !tuning.IsPublished);
        var l = tuning.OperatorNorm(split.First.Operator);
        var best = split.BestPenalty(l);
        var given = tuning.Given(Parameter.Rho) ?? 1 / tuning.Optional(Parameter.Tau);
        var rho = tuning.Choose(Parameter.Rho, given ?? best?.Rho ?? 1 / (tuning.Balance(form) * l));
        var isAdapted = given is null && best is null;
        var relaxation = tuning.Choose(Parameter.Relaxation, isAdapted && !tuning.IsPublished ? OverRelaxation : 1);
        tuning.Check(relaxation < 2, "relaxation < 2");

        // The bound on the rate is symmetric in ρ about its best value.
        if (best is var (bestRho, rate) && relaxation == 1)
            tuning.PredictedRate = 1 / (1 + (1 / rate - 1) * Math.Min(rho / bestRho, bestRho / rho));

        var (first, second) = (BlockStep.Exact(split.First, 0, tuning.Context), BlockStep.Exact(split.Second, 0, tuning.Context));
        return ErgodicAverage.IfAsked(tuning, new AdmmIterate(form, split, first, second, rho)
        {
            Relaxation = relaxation,
            Adaptation = isAdapted ? new PenaltyRule(rho) : null,
        });
    }

    /// <summary>PDHG's dual step, which is the penalty of the ADMM that it is a special case of.</summary>
    public static double FirstPenalty(SaddleForm form, Tuning tuning)
    {
        var l = form.A.Norm > 0 ? form.A.Norm : 1;
        return 1 / (Pdhg.BalancedStep(form, l, tuning) * l * l);
    }
}
