namespace SolverApi.Core.Methods;

/// <summary>The form of a <see cref="Structure.Program"/>.</summary>
internal interface IProgramForm
{
    IIterate CreateInteriorPoint(Tuning tuning);

    /// <summary>An ADMM that is tuned to programs, and so has no parameters. Null where it does not fit in memory.</summary>
    IIterate? CreateTunedAdmm(Tuning tuning);
}

/// <summary>Newton steps along the central path. They need a problem's matrices, so each form brings its own.</summary>
internal sealed class InteriorPoint() : Method<IProgramForm>(
    name: "interior-point",
    requires: "a linear, quadratic or conic program",
    rate: "tens of iterations, each a sparse factorization; superlinear at the end",
    reference: $"{References.Mehrotra}; {References.PougkakiotisGondzio}",
    needs: Structure.Program,
    traits: Traits.Factorizes | Traits.SharesFactor | Traits.IsNewton)
{
    public static InteriorPoint Instance { get; } = new();

    protected override IIterate Start(IProgramForm form, Tuning tuning) => form.CreateInteriorPoint(tuning);
}
