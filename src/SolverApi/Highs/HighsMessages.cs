using System.Runtime.InteropServices;
using SolverApi.Core.Linear;
using SolverApi.Core.Numerics;
using SolverApi.Core.Planning;
using SolverApi.Helpers;

namespace SolverApi.Highs;

internal enum HighsTask : byte { Load, Search, Vertex, Conflict }

/// <summary>How programs and what HiGHS makes of them pass between processes. The server checks each size in a reply.</summary>
internal static class HighsMessages
{
    public static void WriteArray<T>(this BinaryWriter writer, T[] values) where T : unmanaged
    {
        writer.Write(values.Length);
        writer.BaseStream.Write(MemoryMarshal.AsBytes(values.AsSpan()));
    }

    public static T[] ReadArray<T>(this BinaryReader reader, int most = int.MaxValue) where T : unmanaged
    {
        var values = new T[reader.ReadCount(most)];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    public static void Write(this BinaryWriter writer, LinearProgram program)
    {
        writer.Write(program.Offset);
        Array.ForEach([program.Cost, program.Lower, program.Upper, program.RowLower, program.RowUpper, program.Matrix.Values], writer.WriteArray);
        Array.ForEach([program.Matrix.RowStart, program.Matrix.ColumnIndex], writer.WriteArray);
    }

    public static LinearProgram ReadProgram(this BinaryReader reader)
    {
        double[] Numbers() => reader.ReadArray<double>();
        var offset = reader.ReadDouble();
        var (cost, lower, upper) = (Numbers(), Numbers(), Numbers());
        var (rowLower, rowUpper, values) = (Numbers(), Numbers(), Numbers());
        var matrix = new SparseMatrix(rowLower.Length, cost.Length, reader.ReadArray<int>(), reader.ReadArray<int>(), values);
        return new LinearProgram { Offset = offset, Cost = cost, Lower = lower, Upper = upper, RowLower = rowLower, RowUpper = rowUpper, Matrix = matrix };
    }

    public static void Write(this BinaryWriter writer, Search search)
    {
        writer.Write(search.Program);
        writer.WriteArray(search.Integers);
        Array.ForEach([search.Gap, search.AbsoluteGap, search.Tolerance], writer.Write);
        writer.Write(search.MostNodes ?? long.MaxValue);
        writer.WriteArray(search.Start ?? []);
    }

    public static Search ReadSearch(this BinaryReader reader) => new(
        reader.ReadProgram(), reader.ReadArray<int>(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadInt64(),
        reader.ReadArray<double>() is [_, ..] start ? start : null);

    public static void Write(this BinaryWriter writer, SearchState state)
    {
        writer.Write((byte)state.End);
        writer.Write(state.Bound);
        writer.Write(state.Nodes);
        writer.Write(state.X is not null);
        if (state.X is not null)
            writer.WriteArray(state.X);
    }

    public static SearchState ReadState(this BinaryReader reader, LinearProgram program) => new(
        (SearchEnd)reader.ReadByte(), reader.ReadDouble(), reader.ReadInt64(), reader.ReadBoolean() ? reader.ReadWhole<double>(program.PrimalLength) : null);

    public static void Write(this BinaryWriter writer, NearOptimum start)
    {
        writer.Write(start.Program);
        Array.ForEach([start.X, start.Y], writer.WriteArray);
        writer.Write(start.Tolerance);
        writer.Write(start.WantsRanges);
    }

    public static NearOptimum ReadNearOptimum(this BinaryReader reader) =>
        new(reader.ReadProgram(), reader.ReadArray<double>(), reader.ReadArray<double>(), reader.ReadDouble(), reader.ReadBoolean());

    public static void Write(this BinaryWriter writer, Vertex vertex)
    {
        Array.ForEach([vertex.X, vertex.Y], writer.WriteArray);
        Array.ForEach([vertex.Basis.Variables, vertex.Basis.Rows], writer.WriteArray);
        if (vertex.Ranges is { } ranges)
            Array.ForEach([ranges.CostLower, ranges.CostUpper, ranges.RhsLower, ranges.RhsUpper], writer.WriteArray);
    }

    public static Vertex ReadVertex(this BinaryReader reader, LinearProgram program, bool withRanges)
    {
        var (n, m) = (program.PrimalLength, program.DualLength);
        double[] Numbers(int count) => reader.ReadWhole<double>(count);
        return new Vertex(
            Numbers(n), Numbers(m), new Basis(reader.ReadWhole<BasisStatus>(n), reader.ReadWhole<BasisStatus>(m)),
            withRanges ? new Ranges(Numbers(n), Numbers(n), Numbers(m), Numbers(m)) : null);
    }

    public static void Write(this BinaryWriter writer, Conflict conflict)
    {
        Array.ForEach([conflict.Rows, conflict.Bounds], writer.WriteArray);
        writer.Write(conflict.IsMinimal);
    }

    public static Conflict ReadConflict(this BinaryReader reader, LinearProgram program) =>
        new(reader.ReadIndices(program.DualLength), reader.ReadIndices(program.PrimalLength), reader.ReadBoolean());

    private static T[] ReadWhole<T>(this BinaryReader reader, int count) where T : unmanaged
    {
        var values = reader.ReadArray<T>(count);
        HelperMessages.Require(values.Length == count);
        return values;
    }

    private static int[] ReadIndices(this BinaryReader reader, int count)
    {
        var indices = reader.ReadArray<int>(count);
        HelperMessages.Require(Array.TrueForAll(indices, index => index >= 0 && index < count));
        return indices;
    }
}
