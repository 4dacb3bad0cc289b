using static SolverApi.Formats.Text.Utf8Text;

namespace SolverApi.Formats.Models;

/// <summary>RHS, RANGES and BOUNDS may each hold several named sets, of which the first counts.</summary>
internal sealed class MpsSet(string section, LineReader lines, ModelBuilder model)
{
    private byte[]? first;
    private bool inFirst = true;

    /// <summary>Whether a line of this set counts. A line without a name goes on with the set before it.</summary>
    public bool Counts(ReadOnlySpan<byte> name)
    {
        if (!name.IsEmpty)
            inFirst = name.SequenceEqual(first ??= name.ToArray());
        if (!inFirst)
            model.Warn(section, lines.At($"this line is left out. Only the first {section} set counts: {Quote(first)}."));
        return inFirst;
    }
}
