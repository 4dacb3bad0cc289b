namespace SolverApi.Core.Solving;

/// <summary>Stored results hold these as numbers, so their order stays.</summary>
internal enum BasisStatus { Basic, Lower, Upper, Free }

/// <summary>What makes a point a vertex of the program as stated: which variables and rows are held at which bound.</summary>
internal sealed record Basis(BasisStatus[] Variables, BasisStatus[] Rows);

/// <summary>Between which values each cost and each right-hand side may lie, one at a time, while the basis stays optimal.</summary>
internal sealed record Ranges(double[] CostLower, double[] CostUpper, double[] RhsLower, double[] RhsUpper);
