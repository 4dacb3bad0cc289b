namespace SolverApi.Core.Methods;

/// <summary>The form of a <see cref="Structure.Program"/>.</summary>
internal interface IProgramForm
{
    IIterate CreateInteriorPoint(Tuning tuning);

    /// <summary>An ADMM that is tuned to programs, and so has no parameters. Null where it does not fit in memory.</summary>
    IIterate? CreateTunedAdmm(Tuning tuning);
}

/// <summary>Newton steps along the central path. They need a problem's matrices, so each form brings its own.</summary>
internal sealed class InteriorPoint() : Method<IProgramForm>(Structure.Program)
{
    public static InteriorPoint Instance { get; } = new();

    public override string Name => "interior-point";

    public override string Requires => "a linear, quadratic or conic program";

    public override string Rate => "tens of iterations, each a sparse factorization; superlinear at the end";

    public override string Reference => $"{References.Mehrotra}; {References.PougkakiotisGondzio}";

    public override IReadOnlyList<Parameter> Parameters => [];

    public override bool Factorizes => true;

    public override bool SharesFactor => true;

    public override bool IsNewton => true;

    protected override IIterate Start(IProgramForm form, Tuning tuning) => form.CreateInteriorPoint(tuning);
}
