namespace SolverApi.Core.Methods;

/// <summary>
/// Finds the balance at which a few PDHG steps move x by that many times what they move y. It scales with the data,
/// so steps tuned from it take the same number of iterations in any units.
/// </summary>
internal static class BalanceProbe
{
    private const int Iterations = 5, MostProbes = 24;
    private const double Stride = 30;

    /// <summary>The published parameters take x and y to be of one scale.</summary>
    public static double Balance(this Tuning tuning, SaddleForm form) => tuning.IsPublished ? 1 : form.Balance ?? Measure(form, tuning.Context);

    /// <summary>The balance for a method that does not correct it as it runs.</summary>
    public static double LastingBalance(this Tuning tuning, SaddleForm form) =>
        tuning.IsPublished || form.Balance is not null ? tuning.Balance(form) : Refine(form, tuning.Balance(form), tuning.Context);

    private static double Measure(SaddleForm form, SolveContext context)
    {
        // A step that is too short moves its variable too little, so the lead of x falls as the balance grows.
        var (balance, level) = Search(form, target: 1, context);

        // Where the lead levels off short of 1, the knee before that level is the nearest thing to it.
        if (balance is null && level > 0 && double.IsFinite(level))
            balance = Search(form, level < 1 ? level / 2 : 2 * level, context).Balance;

        // With only constraints, say, no balance is better than another.
        return balance ?? 1;
    }

    /// <summary>A method that keeps its steps has only this chance to get them right, so longer trials pay.</summary>
    private static double Refine(SaddleForm form, double balance, SolveContext context)
    {
        for (var round = 0; round < 3 && context.Interruption is null; round++)
        {
            var lead = Lead(form, balance, 10 * Iterations);
            balance *= double.IsNaN(lead) ? 1 : Math.Clamp(lead, 1 / Stride, Stride);
        }
        return balance;
    }

    // Brackets the target, then bisects. Where it finds none it gives the lead nearest to the target, at the far end.
    private static (double? Balance, double Level) Search(SaddleForm form, double target, SolveContext context)
    {
        var (low, high, balance, lead) = (0.0, double.PositiveInfinity, 1.0, double.NaN);
        for (var probe = 0; probe < MostProbes && high > 3 * low && context.Interruption is null; probe++)
        {
            lead = Lead(form, balance, Iterations);
            if (double.IsNaN(lead))
                break;
            (low, high) = lead > target ? (balance, high) : (low, balance);
            balance = low == 0 ? high / Stride : double.IsInfinity(high) ? low * Stride : Math.Sqrt(low * high);
            if (balance is < 1e-12 or > 1e12 && (low == 0 || double.IsInfinity(high)))
                break;
        }
        return (high > 3 * low ? null : balance, lead);
    }

    // ‖Δx‖/‖Δy‖, over the balance.
    private static double Lead(SaddleForm form, double balance, int iterations)
    {
        var l = form.A.Norm > 0 ? form.A.Norm : 1;
        var kernel = new PdhgKernel(form);
        var tau = 1 / (l / balance + (form.H?.Smoothness ?? 0));
        kernel.Run([.. Enumerable.Repeat(new PdhgStep(1 / (balance * l), tau, 1), iterations)]);
        var moveOfX = Vectors.Distance(kernel.X.ToArray(), form.StartX.ToArray());
        return moveOfX / Vectors.Distance(kernel.Y.ToArray(), form.StartY.ToArray()) / balance;
    }
}
