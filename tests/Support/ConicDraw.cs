using MathNet.Numerics.LinearAlgebra;
using SolverApi.Core.Conic;
using SolverApi.Core.Numerics;

namespace SolverApi.TestSupport;

/// <summary>Seeded conic programs, each built around what is to be found.</summary>
/// <param name="spread">Rows and columns are scaled by powers of ten up to this one, either way.</param>
internal sealed class ConicDraw(Random random, double spread = 0)
{
    private static readonly Func<int, Cone>[] Kinds =
        [size => new ZeroCone(size), size => new Orthant(size), size => new LorentzCone(size), order => new PsdCone(order)];

    private readonly Cone[] cones = [.. Enumerable.Range(0, random.Next(2, 7)).Select(k =>
        Kinds[random.Next(k == 0 ? 1 : 0, Kinds.Length)](random.Next(1, k == 0 ? 9 : 5)))];

    private int Rows => cones.Sum(cone => cone.Rows);

    public (ConicProgram Program, double Optimum) Solved()
    {
        var (a, (s, y)) = (Entries(), Complementary());
        var x = Gaussian(a.ColumnCount);
        return (Scaled(a.TransposeThisAndMultiply(y), a, a * x - s), y * (a * x));
    }

    /// <summary>Its dual is feasible.</summary>
    public ConicProgram Infeasible()
    {
        var (a, b, ray) = (Entries(), Gaussian(Rows), Complementary(share: 1).Y);
        a -= ray.OuterProduct(a.TransposeThisAndMultiply(ray)) / (ray * ray);
        a.CoerceZero(1e-12);
        return Scaled(a.TransposeThisAndMultiply(Complementary().Y), a, b + ray * (1 - b * ray) / (ray * ray));
    }

    public ConicProgram Unbounded()
    {
        var a = Entries();
        var (c, ray) = (Gaussian(a.ColumnCount), Gaussian(a.ColumnCount));
        a += (Complementary(share: 0).S - a * ray).OuterProduct(ray) / (ray * ray);
        a.CoerceZero(1e-12);
        return Scaled(c - ray * (1 + c * ray) / (ray * ray), a, a * Gaussian(a.ColumnCount) - Complementary().S);
    }

    private static int Size(Cone cone) => cone is PsdCone matrix ? matrix.Order : cone.Rows;

    private Vector<double> Gaussian(int length) => Vector<double>.Build.Dense(random.Vector(length));

    private Matrix<double> Entries() =>
        Matrix<double>.Build.Dense(Rows, random.Next(1, Rows + 1), (_, _) => random.Next(2) * random.Gaussian());

    private double Factor() => Math.Pow(10, spread * (2 * random.NextDouble() - 1));

    private ConicProgram Scaled(Vector<double> c, Matrix<double> a, Vector<double> b)
    {
        double[] rows = [.. cones.SelectMany(RowFactors)], columns = [.. c.Select(_ => Factor())];
        var entries = a.EnumerateIndexed().ToList();
        var matrix = SparseMatrix.FromTriplets(
            Rows, c.Count,
            [.. entries.Select(e => e.Item1)], [.. entries.Select(e => e.Item2)], [.. entries.Select(e => e.Item3)]);
        return new ConicProgram(
            [.. c.Zip(columns, (p, q) => p * q)], matrix.Scaled(rows, columns), [.. b.Zip(rows, (p, q) => p * q)],
            new ConeProduct(cones));
    }

    private IEnumerable<double> RowFactors(Cone cone)
    {
        double[] each = [.. Enumerable.Range(0, Size(cone)).Select(_ => Factor())];
        return cone switch
        {
            LorentzCone => each.Select(_ => each[0]),
            PsdCone => each.SelectMany((first, i) => each.Skip(i).Select(second => Math.Sqrt(first * second))),
            _ => each,
        };
    }

    // A point of the cones and one of their duals, at right angles. Each axis of a cone goes to y with the chance given.
    private (Vector<double> S, Vector<double> Y) Complementary(double share = 0.5)
    {
        List<double> s = [], y = [];
        foreach (var cone in cones)
        {
            var (ofS, ofY) = (Vector<double>.Build.Dense(cone.Rows), Vector<double>.Build.Dense(cone.Rows));
            foreach (var axis in Axes(cone))
            {
                var owner = cone is ZeroCone || random.NextDouble() < share ? ofY : ofS;
                owner.Add(axis * (cone is ZeroCone ? random.Gaussian() : 0.2 + random.NextDouble()), owner);
            }
            s.AddRange(ofS);
            y.AddRange(ofY);
        }
        return (Vector<double>.Build.DenseOfEnumerable(s), Vector<double>.Build.DenseOfEnumerable(y));
    }

    private IEnumerable<Vector<double>> Axes(Cone cone)
    {
        var n = Size(cone);
        if (cone is LorentzCone && n > 1)
        {
            var unit = Gaussian(n - 1).Normalize(2);
            return [Vector<double>.Build.Dense([1, .. unit]), Vector<double>.Build.Dense([1, .. -unit])];
        }
        if (cone is not PsdCone)
            return Matrix<double>.Build.DenseIdentity(n).EnumerateColumns();
        return Matrix<double>.Build.Dense(n, n, random.Vector(n * n)).QR().Q.EnumerateColumns().Select(q =>
            Vector<double>.Build.DenseOfEnumerable(
                from i in Enumerable.Range(0, n)
                from j in Enumerable.Range(i, n - i)
                select q[i] * q[j] * (i == j ? 1 : Math.Sqrt(2))));
    }
}
