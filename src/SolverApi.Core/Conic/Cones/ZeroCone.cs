namespace SolverApi.Core.Conic;

/// <summary>s = 0. Its dual is the whole space.</summary>
internal sealed record ZeroCone(int Size) : SeparableCone(Size, Degree: 0, RowsMayRise: false)
{
    public override ConvexFunction Indicator() => new Conjugate(Zero.Instance);

    public override ConeBlock Block(SparseMatrix a, int firstRow) => ConeBlock.Kept(Size, [], createScaling: null);
}
