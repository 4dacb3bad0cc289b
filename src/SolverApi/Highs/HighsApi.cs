using System.Runtime.InteropServices;

namespace SolverApi.Highs;

/// <summary>The part of HiGHS's C interface that is used. A function gives −1 for an error. Only a helper process calls it.</summary>
internal static unsafe partial class HighsApi
{
    private const string Library = "highs";

    /// <summary>Null, or why the library cannot be used.</summary>
    public static string? Load(string path)
    {
        try
        {
            var library = NativeLibrary.Load(path);
            NativeLibrary.SetDllImportResolver(typeof(HighsApi).Assembly, (name, _, _) => name == Library ? library : 0);
            Marshal.PrelinkAll(typeof(HighsApi));
            return Highs_getSizeofHighsInt(0) == sizeof(int) ? null : "It was built with 64-bit indices.";
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException or EntryPointNotFoundException)
        {
            return error.Message;
        }
    }

    [LibraryImport(Library)]
    public static partial int Highs_getSizeofHighsInt(nint highs);

    [LibraryImport(Library)]
    public static partial nint Highs_create();

    [LibraryImport(Library)]
    public static partial void Highs_destroy(nint highs);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setStringOptionValue(nint highs, string option, string value);

    [LibraryImport(Library)]
    public static partial int Highs_passMip(
        nint highs, int columns, int rows, int nonZeros, int format, int sense, double offset, double[] cost, double[] lower, double[] upper,
        double[] rowLower, double[] rowUpper, int[] start, int[] index, double[] values, int[]? integrality);

    [LibraryImport(Library)]
    public static partial int Highs_changeRowBounds(nint highs, int row, double lower, double upper);

    [LibraryImport(Library)]
    public static partial int Highs_changeColBounds(nint highs, int column, double lower, double upper);

    [LibraryImport(Library)]
    public static partial int Highs_run(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_clearSolver(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_crossover(nint highs, int columns, int rows, double[] x, double[] reducedCosts, double[] y);

    [LibraryImport(Library)]
    public static partial int Highs_getModelStatus(nint highs);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getIntInfoValue(nint highs, string name, out int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getInt64InfoValue(nint highs, string name, out long value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getDoubleInfoValue(nint highs, string name, out double value);

    [LibraryImport(Library)]
    public static partial int Highs_getSolution(nint highs, [Out] double[] x, [Out] double[] reducedCosts, [Out] double[] activity, [Out] double[] y);

    [LibraryImport(Library)]
    public static partial int Highs_setSolution(nint highs, double[] x, nint activity, nint reducedCosts, nint y);

    [LibraryImport(Library)]
    public static partial int Highs_getBasis(nint highs, [Out] int[] columns, [Out] int[] rows);

    [LibraryImport(Library)]
    public static partial int Highs_setBasis(nint highs, int[] columns, int[] rows);

    /// <summary>Each of the six ends has its value, and three more arrays, which are left out as null.</summary>
    [LibraryImport(Library)]
    public static partial int Highs_getRanging(
        nint highs,
        [Out] double[] costUp, nint a1, nint a2, nint a3, [Out] double[] costDown, nint b1, nint b2, nint b3,
        nint boundUp, nint c1, nint c2, nint c3, nint boundDown, nint d1, nint d2, nint d3,
        [Out] double[] rowUp, nint e1, nint e2, nint e3, [Out] double[] rowDown, nint f1, nint f2, nint f3);

    [LibraryImport(Library)]
    public static partial int Highs_setCallback(nint highs, delegate* unmanaged<int, nint, nint, nint, nint, void> callback, nint state);

    [LibraryImport(Library)]
    public static partial int Highs_startCallback(nint highs, int type);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial void* Highs_getCallbackDataOutItem(nint data, string name);
}
