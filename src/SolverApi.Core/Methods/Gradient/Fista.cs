namespace SolverApi.Core.Methods;

/// <summary>Forward-backward splitting with Nesterov's momentum.</summary>
internal sealed class Fista() : Method(
    name: "fista",
    requires: "an objective with a smooth g",
    rate: "O(1/k²); linear, 1 − 1/√(κ + 1), where f or h is strongly convex",
    reference: $"{References.Tan}, §2.4",
    parameters: [Parameter.Tau, Parameter.Theta, Parameter.RestartEvery, Parameter.OperatorNorm],
    needsAll: Structure.SmoothG,
    traits: Traits.NeedsObjective | Traits.TakesGradient)
{
    public static Fista Instance { get; } = new();

    public override IIterate Start(SaddleForm form, Tuning tuning) => ForwardBackward.Run(form, tuning, Parameter.Tau, isAccelerated: true);
}
