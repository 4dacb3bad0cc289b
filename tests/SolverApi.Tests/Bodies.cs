using System.IO.Compression;
using System.Text;
using SolverApi.Core.Imaging;
using SolverApi.Formats;
using SolverApi.Formats.Arrays;
using SolverApi.Formats.Images;
using SolverApi.Formats.Pictures;

namespace SolverApi.Tests;

internal static class Bodies
{
    public static byte[] ExampleBytes(string name) => File.ReadAllBytes(Repository.File($"openapi/examples/{name}"));

    public static HttpContent Example(string name) => Bare(ExampleBytes(name));

    public static HttpContent Text(string text) => Bare(Encoding.UTF8.GetBytes(text));

    /// <summary>With the misleading type that curl's --data-binary gives.</summary>
    public static HttpContent Bare(byte[] bytes) =>
        new ByteArrayContent(bytes) { Headers = { ContentType = new("application/x-www-form-urlencoded") } };

    public static HttpContent Form(string field, byte[] file, params (string Name, string Text)[] settings)
    {
        var form = new MultipartFormDataContent { { new ByteArrayContent(file), field, "upload.bin" } };
        foreach (var (name, text) in settings)
            form.Add(new StringContent(text), name);
        return form;
    }

    public static HttpContent Files(params (string Field, byte[] File)[] files)
    {
        var form = new MultipartFormDataContent();
        foreach (var (field, file) in files)
            form.Add(new ByteArrayContent(file), field, "upload.bin");
        return form;
    }

    public static byte[] Png(Raster image) => Written(stream => PngWriter.Write(stream, image, PictureTraits.Plain));

    public static byte[] Npy(Raster image) => Written(stream => NpyWriter.WriteImage(stream, image.Shape, image.Samples));

    public static Raster Image(byte[] file) => ImageFile.Read(new MemoryStream(file), ReadLimits.Default, AlsoAllowed.Complex).Raster;

    public static byte[] Gzipped(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    public static byte[] Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}
