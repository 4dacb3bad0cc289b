namespace SolverApi.Core.Methods;

/// <summary>ADMM whose smooth block is replaced by its tangent plus ½‖·‖²_H, so that only its gradient is needed.</summary>
internal sealed class LinearizedAdmm() : Method(
    name: "admm-linearized",
    requires: "an objective with a smooth g, or in two blocks a smooth φ",
    rate: "O(1/k); linear, 1 − Θ(1/κ), where the other block is strongly convex",
    reference: $"{References.TangZhang}, Algorithm 2",
    parameters: [Parameter.Rho, Parameter.MetricG, Parameter.MetricH, Parameter.Average],
    needsAny: Structure.SmoothG | Structure.SmoothBlock,
    traits: Traits.NeedsObjective | Traits.Factorizes)
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var split = Splitting.Of(form, forExactStep: false);
        var (smooth, l) = (split.Second, split.First.Operator.Norm);
        var rho = tuning.Choose(Parameter.Rho, split.BestPenalty(l)?.Rho ?? Admm.FirstPenalty(form, tuning));
        var (g, h) = (tuning.Choose(Parameter.MetricG, 0), tuning.Choose(Parameter.MetricH, smooth.Function.Smoothness));

        // Theorem 3.2, for an isometric block and G = 0, with its s at the value that is best for θ.
        if (tuning.Check(Tuning.AtMost(smooth.Function.Smoothness, h), "H ⪰ the smoothness of the linearized function")
            && g == 0 && smooth.Operator.GramScale is { } gram && split.First.Function.StrongConvexity is > 0 and var lambda)
        {
            tuning.PredictedRate = 1 / (1 + 1 / (h / (gram * rho) + (rho + h / gram) * l * l / lambda));
        }

        var first = BlockStep.Exact(split.First, rho * g, tuning.Context);
        return ErgodicAverage.IfAsked(tuning, new AdmmIterate(form, split, first, new LinearStep(smooth, h, null, tuning.Context), rho));
    }
}
