using System.Numerics;
using System.Numerics.Tensors;
using SolverApi.Core.Imaging;
using SolverApi.Core.Numerics;
using SolverApi.Formats.Arrays;
using SolverApi.Formats.Pictures;

namespace SolverApi.Formats.Images;

/// <summary>What an array may hold besides finite real numbers.</summary>
internal enum AlsoAllowed
{
    Nothing,

    /// <summary>An H×W array of them becomes a real and an imaginary channel.</summary>
    Complex,
    NaN,
}

/// <summary>Takes an H×W or H×W×C array as a picture.</summary>
internal static class NpyImage
{
    public static Picture Read(NpyArray array, ReadLimits limits, AlsoAllowed allowed)
    {
        var isComplex = allowed == AlsoAllowed.Complex && array.Type is ("c8" or "c16");
        var (height, width, channels) = array.Shape switch
        {
            [var h, var w] => (h, w, isComplex ? 2 : 1),
            [_, _, not 1] or not [_, _, _] when isComplex => throw InputException.Invalid(
                $"A complex array must be H×W, and this one has the shape ({string.Join(", ", array.Shape)}). Send one coil and slice."),
            [var h, var w, var c] => (h, w, isComplex ? 2 : c),
            _ => throw InputException.Invalid(
                $"An image is an H×W or H×W×C array, and this one has the shape ({string.Join(", ", array.Shape)})."),
        };
        limits.CheckImage(width, height, channels);
        var shape = new ImageShape((int)width, (int)height, (int)channels);

        List<string> warnings = [];
        if (channels > 4 && height <= 4)
            warnings.Add($"The array is read as {channels} channels. If channels come first, save np.moveaxis(array, 0, -1).");
        if (array.Type is not (['f' or 'c', ..] or "b1" or "u1" or "u2"))
            warnings.Add("The array's integers are taken as they are. Only uint8 and uint16 are scaled to [0, 1].");

        RealArray samples = array.Type switch
        {
            "b1" => RealArray.Levels(Array.ConvertAll(array.ToPlanar<byte, byte>(), flag => Math.Min(flag, (byte)1)), 1),
            "u1" => RealArray.Levels(array.ToPlanar<byte, byte>(), byte.MaxValue),
            "u2" => RealArray.Levels(array.ToPlanar<ushort, ushort>(), ushort.MaxValue),
            "u4" => Unscaled<uint, double>(),
            "u8" => Unscaled<ulong, double>(),
            "i1" => Unscaled<sbyte, float>(),
            "i2" => Unscaled<short, float>(),
            "i4" => Unscaled<int, double>(),
            "i8" => Unscaled<long, double>(),
            "f2" => Unscaled<Half, float>(),
            "f4" => Unscaled<float, float>(),
            "f8" => Unscaled<double, double>(),
            "c8" when isComplex => Unscaled<float, float>(),
            "c16" when isComplex => Unscaled<double, double>(),
            "c8" or "c16" => throw InputException.Invalid("The array is complex, not real. Save abs(array) or array.real."),
            _ => throw InputException.Invalid($"The array's type '{array.Type}' is not read. Save array.astype(float)."),
        };
        var traits = PictureTraits.Plain with { BitDepth = array.Type is "b1" or "u1" ? 8 : 16 };
        return new Picture(new Raster(shape, samples), traits, warnings) { IsArray = true, IsComplex = isComplex };

        TResult[] Unscaled<TStored, TResult>()
            where TStored : unmanaged, INumber<TStored>
            where TResult : unmanaged, INumber<TResult>
        {
            var values = array.ToPlanar<TStored, TResult>();
            bool IsRefused(TResult value) => allowed == AlsoAllowed.NaN ? TResult.IsInfinity(value) : !TResult.IsFinite(value);
            if (!TensorPrimitives.IsFiniteAll<TResult>(values) && Array.FindIndex(values, IsRefused) is >= 0 and var index)
            {
                var place = $"row {index / width % height}, column {index % width}"
                    + (array.Shape.Count == 3 && !isComplex ? $", channel {index / shape.Pixels}" : "");
                throw InputException.Invalid($"The array holds {values[index]} at {place}, counted from 0. It must be finite.");
            }
            var (least, most) = (TensorPrimitives.MinNumber<TResult>(values), TensorPrimitives.MaxNumber<TResult>(values));
            if (least < TResult.Zero || most > TResult.One)
                warnings.Add($"The samples run from {least:G4} to {most:G4}. A png result is clamped to [0, 1]; npy is not.");
            return values;
        }
    }
}
