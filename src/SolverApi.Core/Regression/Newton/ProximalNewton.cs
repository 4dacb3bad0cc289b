namespace SolverApi.Core.Regression;

/// <summary>Newton steps on a working set of a table's columns, inside the method of multipliers for a loss with kinks.</summary>
internal sealed class ProximalNewton() : Method<RegressionForm>(
    name: "proximal-newton",
    requires: "a regression",
    rate: "superlinear; each iteration solves a lasso on the Gram matrix of a working set",
    reference: "Lee, Sun and Saunders, Proximal Newton-type methods for minimizing composite functions",
    needs: Structure.Regression,
    traits: Traits.IsNewton)
{
    public static ProximalNewton Instance { get; } = new();

    protected override IIterate Start(RegressionForm form, Tuning tuning) => new NewtonIterate(form, tuning.Context.Tolerance, tuning.Context.MemoryBudget);
}
