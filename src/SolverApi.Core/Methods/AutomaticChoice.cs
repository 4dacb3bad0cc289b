namespace SolverApi.Core.Methods;

/// <summary>Picks a method from a problem's constants, by the time that it is expected to take, and says why.</summary>
internal static class AutomaticChoice
{
    private const int TrialIterations = 5000;

    /// <summary>The method that the user named, if any.</summary>
    public static (Method, string)? Named(SolveContext context) =>
        context.NamedMethod is { } method ? (method, "It was asked for by name.") : null;

    /// <summary>
    /// For a general form. Its constants say which method is likely the fastest, but not how it is conditioned. So where that
    /// method is slow, the others get a trial from the best point, and the one that gained the most goes on.
    /// </summary>
    /// <param name="attempt">Makes an attempt of a method with a reason, starting where the options say.</param>
    public static IEnumerable<Attempt> Attempts(
        Structure structure, SolveContext context, BestPoint best, Func<Method, string, SolveOptions, Attempt> attempt)
    {
        var (first, reason) = Named(context) ?? Likeliest(structure);
        if (Named(context) is not null || !context.Options.Precondition)
        {
            yield return attempt(first, reason, context.Options);
            yield break;
        }

        SolveOptions FromBest() => context.Options with { StartX = best.X, StartY = best.Y };
        yield return attempt(first, reason, context.Options) with { Budget = TrialIterations };
        var gains = new Dictionary<Method, double>();
        foreach (var method in new[] { Admm.Instance, HalpernPdhg.Instance, first }.Distinct())
        {
            var before = best.Error;
            yield return attempt(method, $"{first.Name} converged slowly, so methods are tried in turn.", FromBest()) with { Budget = TrialIterations };
            gains[method] = before / best.Error;
        }
        yield return attempt(gains.MaxBy(gain => gain.Value).Key, "It gained the most in a trial of several methods.", FromBest());
    }

    /// <summary>For a form with a fused PDHG kernel, whose iterations are several times cheaper than any other method's.</summary>
    public static (Method Method, string Reason) AmongPdhg(SaddleForm form, SolveContext context)
    {
        if (Named(context) is { } named)
            return named;
        var (gamma, delta, tolerance) = (form.Gamma, form.Delta, context.Tolerance);
        if (gamma == 0)
            return (Pdhg.Instance, "f is not strongly convex, so the steps are constant, and balanced by the image's contrast.");

        // The linear rate wins unless κ is so large that the O(1/k²) scheme is at the tolerance first.
        var kappa = form.A.Norm * form.A.Norm / (gamma * delta);
        return Math.Sqrt(kappa) * Math.Log(1 / tolerance) < 3 / Math.Sqrt(tolerance)
            ? (OptimalPdhg.Instance, $"f is strongly convex and g is smooth (κ = {kappa:G3}), so PDHG converges linearly.")
            : (AcceleratedPdhg.Instance, $"f is strongly convex (γ = {gamma:G3}), so shrinking steps converge as O(1/k²).");
    }

    public static (Method, string) Halpern =>
        (HalpernPdhg.Instance, "Restarted Halpern steps need only products with A, and converge linearly on polyhedral problems.");

    private static (Method, string) Likeliest(Structure structure) =>
        Fista.Instance.AppliesTo(structure)
            ? (Fista.Instance, "Every term but f is smooth, and restarted momentum adapts to their true curvature.")
        : Uzawa.Instance.AppliesTo(structure)
            ? (Uzawa.Instance, "f is strongly convex, so the dual is smooth and accelerated ascent on it converges as O(1/k²).")
        : Halpern;
}
