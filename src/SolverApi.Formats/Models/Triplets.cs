using SolverApi.Core.Numerics;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace SolverApi.Formats.Models;

/// <summary>The entries of a matrix, in any order and within a limit. Entries of the same place add up.</summary>
internal sealed class Triplets(long limit)
{
    private readonly List<int> rowIndex = [], columnIndex = [];
    private readonly List<double> values = [];

    public void Add(int row, int column, double value)
    {
        if (value == 0)
            return;
        if (values.Count >= limit)
            throw InputException.TooLarge($"The model is over the limit of {limit:N0} nonzeros.");
        rowIndex.Add(row);
        columnIndex.Add(column);
        values.Add(value);
    }

    public SparseMatrix ToMatrix(int rows, int columns) =>
        SparseMatrix.FromTriplets(rows, columns, AsSpan(rowIndex), AsSpan(columnIndex), AsSpan(values));
}
