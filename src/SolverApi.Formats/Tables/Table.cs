using SolverApi.Core.Regression;

namespace SolverApi.Formats.Tables;

/// <summary>The numbers of a regression, with their names.</summary>
/// <param name="Classes">What −1 and 1 stand for, where the target holds classes.</param>
internal sealed record Table(
    Observations Data, string[] FeatureNames, string TargetName, (string Negative, string Positive)? Classes,
    IReadOnlyList<string> Warnings)
{
    /// <summary>A table is held dense, with a column more for the intercept.</summary>
    public static void CheckSize(long rows, long features, ReadLimits limits)
    {
        if (Math.Max(rows, features) > limits.Dimension)
            throw InputException.TooLarge($"The table is over the limit of {limits.Dimension:N0} rows or columns.");
        if (rows * (features + 1) > limits.NonZeros)
        {
            throw InputException.TooLarge(
                $"With {rows:N0} rows of {features:N0} features and a target, " +
                $"the table is over the limit of {limits.NonZeros:N0} cells.");
        }
    }
}
