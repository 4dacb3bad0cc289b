using System.Numerics.Tensors;

namespace SolverApi.Core.Conic;

/// <summary>A cone that holds each row on its own, so that each may have its own unit.</summary>
internal abstract record SeparableCone(int Rows, int Degree, bool RowsMayRise) : Cone(Rows, Rows, Degree, Cubes: 0, RowsMayRise)
{
    public sealed override void Cover(Span<double> sizes)
    {
    }

    public sealed override void Tie(Span<double> exponents)
    {
    }

    public sealed override void Envelop(Span<double> point) => TensorPrimitives.Abs(point, point);

    public sealed override void DropBelow(double least, Span<double> point)
    {
        foreach (ref var entry in point)
            entry = Math.Abs(entry) < least ? 0 : entry;
    }
}
