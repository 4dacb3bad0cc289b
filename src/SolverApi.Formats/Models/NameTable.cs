using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace SolverApi.Formats.Models;

/// <summary>Numbers names in the order that they are added, and finds them by their bytes.</summary>
internal sealed class NameTable(ReadLimits limits)
{
    // Unknown to the sender, so that no file can be made whose names all collide.
    private static readonly ulong Seed = (ulong)Random.Shared.NextInt64();

    private readonly long mostLetters = Math.Min(2L * limits.TextBytes, Array.MaxLength);
    private readonly List<byte> letters = [];
    private readonly List<int> starts = [0];

    // Open addressing, at most half full. Number is the name's index plus one, and zero in a free slot.
    private (int Hash, int Number)[] slots = new (int, int)[64];

    public int Count => starts.Count - 1;

    public ReadOnlySpan<byte> this[int index] => CollectionsMarshal.AsSpan(letters)[starts[index]..starts[index + 1]];

    /// <summary>−1 where the name is not in the table.</summary>
    public int IndexOf(ReadOnlySpan<byte> name)
    {
        var (hash, mask) = (Hash(name), slots.Length - 1);
        for (var place = hash & mask; ; place = (place + 1) & mask)
        {
            var slot = slots[place];
            if (slot.Number == 0 || (slot.Hash == hash && name.SequenceEqual(this[slot.Number - 1])))
                return slot.Number - 1;
        }
    }

    /// <summary>Adds a name that is not yet in the table, and gives its index.</summary>
    public int Add(ReadOnlySpan<byte> name)
    {
        var index = Append(name);
        if (Count > slots.Length / 2)
            Grow();
        Place(Hash(name), Count);
        return index;
    }

    /// <summary>Numbers any name, which <see cref="IndexOf"/> will not find.</summary>
    public int Append(ReadOnlySpan<byte> name)
    {
        if (name.Length > mostLetters - letters.Count)
            throw InputException.TooLarge($"The model's names are over the limit of {mostLetters:N0} bytes.");
        letters.AddRange(name);
        starts.Add(letters.Count);
        return Count - 1;
    }

    public string[] ToStrings()
    {
        var names = new string[Count];
        for (var i = 0; i < names.Length; i++)
            names[i] = Utf8Text.Decode(this[i]);
        return names;
    }

    private void Grow()
    {
        var old = slots;
        slots = new (int, int)[2 * old.Length];
        foreach (var (hash, number) in old)
        {
            if (number != 0)
                Place(hash, number);
        }
    }

    private void Place(int hash, int number)
    {
        var mask = slots.Length - 1;
        var place = hash & mask;
        while (slots[place].Number != 0)
            place = (place + 1) & mask;
        slots[place] = (hash, number);
    }

    private static int Hash(ReadOnlySpan<byte> name)
    {
        var hash = Seed;
        for (; name.Length >= 8; name = name[8..])
            hash = Mix(hash ^ BinaryPrimitives.ReadUInt64LittleEndian(name));
        var tail = 1UL;
        foreach (var letter in name)
            tail = (tail << 8) | letter;
        return (int)Mix(hash ^ tail);
    }

    private static ulong Mix(ulong value) => Math.BigMul(value, 0x9E3779B97F4A7C15, out var low) ^ low;
}
