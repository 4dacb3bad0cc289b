namespace SolverApi.Core.Methods;

/// <summary>
/// ADMM for monotone inclusions, with a forward step on the cocoercive ∇h and the non-increasing metrics
/// M₁ᵏ = (1/τ + G/k)·I − ρAᵀA and M₂ᵏ = H/k·I. With G = H = 0 it is Condat-Vũ.
/// </summary>
internal sealed class VariableMetricAdmm() : Method(
    name: "admm-variable-metric",
    requires: "the resolvents of f and g, and the gradient of h",
    rate: "converges",
    reference: References.BotCsetnek,
    parameters: [Parameter.Rho, Parameter.Tau, Parameter.MetricG, Parameter.MetricH, Parameter.OperatorNorm],
    traits: Traits.TakesGradient)
{
    public override IIterate Start(SaddleForm form, Tuning tuning)
    {
        var (tau, rho) = CondatVu.Steps(form, tuning, Parameter.Rho);
        var (m1, m2) = (Fading(tuning.Choose(Parameter.MetricG, 0)), Fading(tuning.Choose(Parameter.MetricH, 0)));
        var split = Splitting.Of(form, forExactStep: false);
        var first = new ProxStep(split.First, _ => 1 / (1 / tau + m1()), form.H);
        return new AdmmIterate(form, split, first, ProximalAdmm.AsProx(split.Second, m2), rho);
    }

    private static Func<double> Fading(double first)
    {
        var k = 0L;
        return () => first / ++k;
    }
}
