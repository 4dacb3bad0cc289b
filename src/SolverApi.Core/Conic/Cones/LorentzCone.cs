namespace SolverApi.Core.Conic;

/// <summary>The second-order cone: s₀ ≥ ‖(s₁, s₂, …)‖.</summary>
internal sealed record LorentzCone(int Size) : Cone(Rows: Size, Entries: Size, Degree: 1, Cubes: 0, RowsMayRise: false)
{
    public override ConvexFunction Indicator() => new SecondOrderCone();

    public override void Cover(Span<double> sizes) => sizes.Fill(Vectors.MaxMagnitude(sizes));

    public override void Envelop(Span<double> point) => point.Fill(Math.Abs(point[0]));

    public override void DropBelow(double least, Span<double> point)
    {
        if (point[0] < least)
            point.Clear();
    }

    // W² is dense, but two added rows hold all that is not on its diagonal.
    public override ConeBlock Block(SparseMatrix a, int firstRow) =>
        ConeBlock.Kept(Size + 2, Enumerable.Range(0, 2 * Size).Select(k => (Size + k % 2, k / 2)), () => new Scaling(Size));

    /// <summary>W is η times the hyperbolic rotation that takes (1, 0) to a point w with w₀² − ‖w₁‖² = 1.</summary>
    private sealed class Scaling(int size) : SymmetricScaling(size)
    {
        // W² = η²·I + uuᵀ − vvᵀ, where u and v lie along the axes that W makes longer and shorter.
        private readonly double[] w = new double[size], longer = new double[size], shorter = new double[size];
        private double eta;

        // Eliminating the two added rows, whose pivots are 1 and −1, leaves −W².
        public override bool Load(SparseMatrix matrix, Span<double> diagonal, int first, ref StopPoll poll)
        {
            var added = first + w.Length;
            longer.CopyTo(matrix.ValuesOf(added));
            shorter.CopyTo(matrix.ValuesOf(added + 1));
            diagonal[first..added].Fill(-eta * eta - Regularization);
            (diagonal[added], diagonal[added + 1]) = (1, -1);
            return true;
        }

        public override void Apply(ReadOnlySpan<double> v, Span<double> result)
        {
            Vectors.Combine(Vectors.Dot(longer, v), longer, -Vectors.Dot(shorter, v), shorter, result);
            Vectors.Add(eta * eta, v, result);
        }

        public override void AddCentre(double weight, Span<double> v) => v[0] += weight;

        protected override bool FindW(ReadOnlySpan<double> s, ReadOnlySpan<double> y, Span<double> lambda)
        {
            var (ofS, ofY) = (Radius(s), Radius(y));
            var twiceGamma = Math.Sqrt(2 + 2 * Vectors.Dot(s, y) / (ofS * ofY));
            Vectors.Combine(1 / (twiceGamma * ofS), s, -1 / (twiceGamma * ofY), y, w);
            w[0] = Math.Sqrt(1 + Vectors.SquaredNorm(w.AsSpan(1)));
            eta = Math.Sqrt(ofS / ofY);
            FindAxes();
            s.CopyTo(lambda);
            ScaleSlack(lambda);
            return ofS > 0 && ofY > 0;
        }

        protected override void ScaleSlack(Span<double> v)
        {
            RotateBack(w, 1, v);
            Vectors.Scale(1 / eta, v);
        }

        protected override void Multiply(ReadOnlySpan<double> u, Span<double> v)
        {
            var first = Vectors.Dot(u, v);
            Vectors.Combine(u[0], v, v[0], u, v);
            v[0] = first;
        }

        protected override void Divide(ReadOnlySpan<double> lambda, Span<double> v)
        {
            var first = (lambda[0] * v[0] - Vectors.Dot(lambda[1..], v[1..])) / Math.Pow(Radius(lambda), 2);
            Vectors.Combine(1 / lambda[0], v, -first / lambda[0], lambda, v);
            v[0] = first;
        }

        protected override double InverseStepFrom(ReadOnlySpan<double> lambda, ReadOnlySpan<double> direction)
        {
            using var rotated = Scratch.CopyOf(direction);
            var radius = Radius(lambda);
            RotateBack(lambda, radius, rotated.Span);
            return (Vectors.Norm(rotated.Span[1..]) - rotated.Span[0]) / radius;
        }

        private void FindAxes()
        {
            var tail = Vectors.Norm(w.AsSpan(1));
            var stretch = w[0] + tail;
            var (u, v) = (eta * Math.Sqrt(tail * stretch), eta * Math.Sqrt(tail / stretch));
            Vectors.Combine(tail > 0 ? u / tail : 0, w, 0, w, longer);
            Vectors.Combine(tail > 0 ? -v / tail : 0, w, 0, w, shorter);
            (longer[0], shorter[0]) = (u, v);
        }

        private static double Radius(ReadOnlySpan<double> v)
        {
            var tail = Vectors.Norm(v[1..]);
            return Math.Sqrt(v[0] - tail) * Math.Sqrt(v[0] + tail);
        }

        // The rotation that takes the point to (radius, 0).
        private static void RotateBack(ReadOnlySpan<double> point, double radius, Span<double> v)
        {
            var along = Vectors.Dot(point[1..], v[1..]);
            Vectors.Add((along / (radius + point[0]) - v[0]) / radius, point[1..], v[1..]);
            v[0] = (point[0] * v[0] - along) / radius;
        }
    }
}
