using SolverApi.Formats.Tables;

namespace SolverApi.Outputs;

internal static class TraceTable
{
    public static byte[] Write(IEnumerable<Progress> points)
    {
        using var bytes = new MemoryStream();
        using (var csv = new CsvWriter(bytes))
        {
            csv.Header(JsonContract.MembersOf(typeof(Progress)).Keys);
            foreach (var point in points)
            {
                foreach (var number in (double?[])[point.Iteration, point.Seconds, .. point.Figures()])
                    csv.Number(number ?? double.NaN);
                csv.EndRow();
            }
        }
        return bytes.ToArray();
    }
}
