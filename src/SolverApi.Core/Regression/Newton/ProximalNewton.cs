namespace SolverApi.Core.Regression;

/// <summary>Newton steps on a working set of a table's columns, inside the method of multipliers for a loss with kinks.</summary>
internal sealed class ProximalNewton() : Method<RegressionForm>(Structure.Regression)
{
    public static ProximalNewton Instance { get; } = new();

    public override string Name => "proximal-newton";

    public override string Requires => "a regression";

    public override string Rate => "superlinear; each iteration solves a lasso on the Gram matrix of a working set";

    public override string Reference => "Lee, Sun and Saunders, Proximal Newton-type methods for minimizing composite functions";

    public override IReadOnlyList<Parameter> Parameters => [];

    public override bool IsNewton => true;

    protected override IIterate Start(RegressionForm form, Tuning tuning) => new NewtonIterate(form, tuning.Context.Tolerance, tuning.Context.MemoryBudget);
}
