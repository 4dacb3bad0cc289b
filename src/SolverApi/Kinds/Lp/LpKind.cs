namespace SolverApi.Kinds.Lp;

internal sealed class LpKind : ProgramKind<LpRequest>
{
    public override string Name => "lp";

    public override string Summary => "Solve a linear program";

    public override string Description =>
        "Minimizes or maximizes cᵀx + offset with rowLower ≤ Ax ≤ rowUpper and lower ≤ x ≤ upper. Variables may be whole numbers.";

    public override IReadOnlyList<Example> Examples { get; } =
    [
        new("diet.json", "The cheapest diet, with named variables"),
        new("workshop.json", "A production plan, as a matrix"),
        new("transport.mps", "A transport problem, in MPS"),
        new("knapsack.json", "What to pack, in whole numbers"),
        new("workshop.lp", "The production plan, in CPLEX LP"),
    ];
}
