using System.ComponentModel;
using SolverApi.Core.Numerics;

namespace SolverApi.Formats.Json;

[Description("A list of rows, or the entries of a sparse matrix.")]
internal sealed class Matrix : ILocated
{
    private readonly double[][] rows = [];
    private readonly SparseEntries? sparse;

    [JsonForm]
    public Matrix(double[][] rows) => this.rows = rows;

    [JsonForm]
    public Matrix(SparseEntries sparse) => this.sparse = sparse;

    public string Path { private get; set; } = "$";

    /// <summary>As stated, and not yet checked.</summary>
    internal (int Rows, int Columns) Shape => (sparse?.Rows ?? rows.Length, sparse?.Columns ?? rows.FirstOrDefault()?.Length ?? 0);

    /// <param name="variables">The number of columns that the matrix must have, where that is known.</param>
    public SparseMatrix ToSparse(ReadLimits limits, int? variables = null)
    {
        var columns = sparse?.Columns ?? (rows is [var first, ..] ? first.Length : variables ?? 0);
        CheckSize("rows", sparse?.Rows ?? rows.Length, limits.Dimension);
        CheckSize("columns", columns, limits.Dimension);
        var nonZeros = sparse?.Values.Length ?? rows.Sum(row => row.LongLength - row.AsSpan().Count(0.0));
        CheckSize("nonzeros", nonZeros, limits.NonZeros);
        if (columns != (variables ?? columns))
            throw InputException.Invalid($"{Path} has {columns} columns, but the number of variables is {variables}.");
        return sparse?.ToSparse(Path) ?? FromRows(columns);
    }

    private void CheckSize(string things, long count, long limit)
    {
        if (count < 0)
            throw InputException.Invalid($"{Path}.{things} must be 0 or more, but is {count}.");
        if (count > limit)
            throw InputException.TooLarge($"{Path} has {count} {things}, and the limit is {limit}.");
    }

    private SparseMatrix FromRows(int columns)
    {
        var (start, index, values) = (new int[rows.Length + 1], new List<int>(), new List<double>());
        for (var i = 0; i < rows.Length; i++)
        {
            if (rows[i].Length != columns)
                throw InputException.Invalid($"{Path}[{i}] has length {rows[i].Length}, but the first row has length {columns}.");
            for (var j = 0; j < columns; j++)
            {
                if (rows[i][j] == 0)
                    continue;
                index.Add(j);
                values.Add(rows[i][j]);
            }
            start[i + 1] = values.Count;
        }
        return new SparseMatrix(rows.Length, columns, start, [.. index], [.. values]);
    }
}

[Description("Triplets (with `rowIndex`) or compressed rows (with `rowStart`). Indices count from 0, and repeats add up.")]
internal sealed class SparseEntries
{
    [Description("The number of rows.")]
    public required int Rows { get; init; }

    [Description("The number of columns.")]
    public required int Columns { get; init; }

    [Description("The entries.")]
    public required double[] Values { get; init; }

    [Description("The column of each entry.")]
    public required int[] ColumnIndex { get; init; }

    [Description("The row of each entry.")]
    public int[]? RowIndex { get; init; }

    [Description("Where each row begins in `values`, and last the number of values.")]
    public int[]? RowStart { get; init; }

    public SparseMatrix ToSparse(string path)
    {
        var rowIndex = (RowIndex, RowStart) switch
        {
            ({ } index, null) => Checked(index, $"{path}.rowIndex", Rows, "rows"),
            (null, { } start) => Expand(start, $"{path}.rowStart"),
            _ => throw InputException.Invalid($"{path} needs exactly one of 'rowIndex' (triplets) and 'rowStart' (CSR)."),
        };
        var columnIndex = Checked(ColumnIndex, $"{path}.columnIndex", Columns, "columns");
        var matrix = SparseMatrix.FromTriplets(Rows, Columns, rowIndex, columnIndex, Values);
        return Array.TrueForAll(matrix.Values, double.IsFinite)
            ? matrix
            : throw InputException.Invalid($"{path}.values has repeats whose sum is not finite.");
    }

    private int[] Checked(int[] index, string path, int count, string things)
    {
        var k = Array.FindIndex(Sizes.Match(index, path, Values.Length, "values"), i => i < 0 || i >= count);
        return k < 0 ? index : throw InputException.Invalid($"{path}[{k}] is {index[k]}, but the {count} {things} count from 0.");
    }

    private int[] Expand(int[] start, string path)
    {
        Sizes.Match(start, path, Rows + 1, "rows plus one");
        if (start[0] != 0 || start[^1] != Values.Length)
        {
            throw InputException.Invalid(
                $"{path} must run from 0 to the number of values, {Values.Length}, but runs from {start[0]} to {start[^1]}.");
        }
        var index = new int[Values.Length];
        for (var i = 0; i < Rows; i++)
        {
            if (start[i + 1] < start[i] || start[i + 1] > index.Length)
                throw InputException.Invalid($"{path}[{i + 1}] is {start[i + 1]}, but the starts must ascend to {index.Length}.");
            index.AsSpan(start[i]..start[i + 1]).Fill(i);
        }
        return index;
    }
}
