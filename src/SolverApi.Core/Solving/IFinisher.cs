namespace SolverApi.Core.Solving;

/// <summary>
/// A step after the solve: it turns a good point into a better one, such as one that lies exactly on its bounds. It only proposes.
/// The driver keeps its point where the optimality test passes it, and finds it no worse than the method's own.
/// </summary>
internal interface IFinisher
{
    /// <summary>A point of the saddle form, or null where it is not yet time for one or none was found.</summary>
    /// <param name="now">What the test has just made of the iterate.</param>
    Standstill? Finish(IIterate iterate, Assessment now);
}
