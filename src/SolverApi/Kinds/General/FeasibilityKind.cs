using System.Text.Json.Serialization;
using SolverApi.Core.General;

namespace SolverApi.Kinds.General;

[Description("Find x with Aᵢx in Xᵢ for each i.")]
internal sealed class FeasibilityRequest : TermsRequest
{
    [JsonRequired]
    public SetTerm[] Sets { get; set; } = [];
}

[Description("A point that lies in all sets, or the proof that there is none.")]
internal sealed record FeasibilityResult : GeneralResult
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull), Description("The distance of each Aᵢx from its set.")]
    public IEnumerable<double>? Distances { get; init; }
}

internal sealed class FeasibilityKind : GeneralKind<FeasibilityRequest, FeasibilityResult>
{
    public override string Name => "feasibility";

    public override string Summary => "Find a point in several convex sets";

    public override string Description => "Finds x with Aᵢx in Xᵢ for each i, built from a catalogue of sets and operators.";

    public override IReadOnlyList<Example> Examples { get; } =
        [new("portfolio.json", "Shares that meet a return, a risk and a cap")];

    protected override PosedProblem Pose(FeasibilityRequest request, ReadLimits limits)
    {
        if (request.Sets is [])
            throw InputException.Invalid("$.sets must list at least one set.");
        var budget = new Budget(limits);
        var problem = new FeasibilityProblem
        {
            Sets = TermsRequest.Build(request.Sets, "$.sets", request.SizeOfX([], request.Sets, budget), budget),
        };
        return new PosedProblem(problem, [problem.PrimalLength, problem.DualLength], [], (solution, result) =>
        {
            if (solution.X is not null)
                result.AddNumbers("distances", problem.Distances(solution.X.ToArray()));
        });
    }

    protected override FeasibilityResult Describe(StoredResult result, ResultVectors vectors) =>
        base.Describe(result, vectors) with { Distances = vectors.Numbers("distances") };
}
