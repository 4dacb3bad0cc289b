namespace SolverApi.Core.Catalogue;

/// <summary>A kind of problem, and the structures that its problems can have at best.</summary>
internal sealed record ProblemKind(string Name, params Structure[] Structures)
{
    public static IReadOnlyList<ProblemKind> All { get; } =
    [
        new("lp", Structure.Program),
        new("qp", Structure.Program),
        new("conic", Structure.Program),
        new("denoise", Structure.StronglyConvexF | Structure.SmoothG | Structure.LipschitzG),
        new("regression", Structure.Regression | Structure.StronglyConvexF | Structure.SmoothG | Structure.LipschitzG),
        new("deblur", Structure.None),
        new("inpaint", Structure.SmoothG | Structure.LipschitzG),
        new("reconstruct", Structure.LipschitzG),
        new("composite", Structure.StronglyConvexF | Structure.SmoothG | Structure.LipschitzG),
        new("two-block", Structure.StronglyConvexF | Structure.SmoothBlock),
        new("feasibility", Structure.None),
    ];

    public static IEnumerable<string> SolvedBy(Method method) => All.Where(kind => kind.Structures.Any(method.AppliesTo)).Select(kind => kind.Name);
}
