using System.Diagnostics;
using SolverApi.Core.Imaging;
using SolverApi.Formats.Images;
using SolverApi.Formats.Pictures;

namespace SolverApi.Decoding;

/// <summary>The server's end of one decoder, which takes one file at a time.</summary>
internal sealed class DecoderProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly DecoderSettings settings;
    private readonly Process process;
    private readonly BinaryWriter requests;
    private readonly BinaryReader replies;
    private readonly Task<bool> warm;

    /// <summary>Starts the process, and warms it in the background.</summary>
    public DecoderProcess(DecoderSettings settings)
    {
        this.settings = settings;
        process = Process.Start(DecoderCommand.For(settings))!;
        Id = process.Id;
        requests = new BinaryWriter(process.StandardInput.BaseStream);
        replies = new BinaryReader(new BufferedStream(process.StandardOutput.BaseStream));
        var errors = process.StandardError;
        Ended = OnOwnThread(() => LastWords(errors));
        warm = OnOwnThread(WarmUp);
    }

    public int Id { get; }

    /// <summary>Completes when the process is gone, with the start of what it wrote to its standard error.</summary>
    public Task<string> Ended { get; }

    public bool HasWorked => warm is { IsCompletedSuccessfully: true, Result: true };

    /// <summary>False once an exchange has broken off.</summary>
    public bool IsSound { get; private set; } = true;

    /// <summary>Calls the decoder. If it answers, <see cref="Decode(UnpackedFile, ReadLimits)"/> must follow.</summary>
    public bool Answers() => warm.Result && Call();

    /// <summary>Null if the process crashed or was killed.</summary>
    public DecodedImage? Decode(UnpackedFile file, ReadLimits limits) => Decode(file, limits, settings.Timeout);

    public void Dispose()
    {
        Kill();
        process.WaitForExit(Patience);
        Task.WhenAll(warm, Ended).ContinueWith(_ => Close(), TaskScheduler.Default);
    }

    private bool Call()
    {
        using var deadline = KillAfter(Patience);
        try
        {
            requests.Write(DecoderMessages.Call);
            requests.Flush();
            return IsSound = replies.ReadByte() == DecoderMessages.Call;
        }
        catch (IOException)
        {
            return IsSound = false;
        }
    }

    private DecodedImage? Decode(UnpackedFile file, ReadLimits limits, TimeSpan timeout)
    {
        using var deadline = KillAfter(timeout);
        InputException refusal;
        IsSound = false;
        try
        {
            // The thread pool makes up for a thread that waits on a task, but not for one that waits on a pipe.
            var reply = OnOwnThread(() =>
            {
                DecoderMessages.WriteRequest(requests, file, limits);
                return replies.ReadByte();
            }).GetAwaiter().GetResult();
            if (reply == DecoderMessages.Image)
            {
                var image = DecoderMessages.ReadImage(replies, file.Length, limits);
                IsSound = true;
                return image;
            }
            DecoderMessages.Require(reply == DecoderMessages.Refusal);
            (refusal, IsSound) = (DecoderMessages.ReadRefusal(replies), true);
        }
        catch (InvalidDataException)
        {
            return null;
        }
        catch (IOException) when (deadline.IsCancellationRequested)
        {
            refusal = InputException.TooLarge(
                $"Decoding the image took over the limit of {timeout.TotalSeconds:0.###} s. The file may be damaged.");
        }
        catch (IOException)
        {
            if (!process.WaitForExit(Patience) || process.ExitCode != DecoderMode.OutOfMemoryExit)
                return null;
            refusal = InputException.TooLarge(
                $"Decoding the image needs over the limit of {settings.MemoryBytes:N0} bytes of memory. It may be damaged.");
        }
        throw refusal;
    }

    /// <summary>A grey and a colour PNG compile the common path at both ends.</summary>
    private bool WarmUp() => ((int[])[1, 3]).All(channels =>
    {
        var shape = new ImageShape(64, 64, channels);
        using var png = new MemoryStream();
        PngWriter.Write(png, new Raster(shape, new float[shape.Samples]), PictureTraits.Plain);
        png.Position = 0;
        try
        {
            return Call() && Decode(new UnpackedFile(png, ReadLimits.Default), ReadLimits.Default, Patience) is not null;
        }
        catch (InputException)
        {
            return false;
        }
    });

    private CancellationTokenSource KillAfter(TimeSpan time)
    {
        var deadline = new CancellationTokenSource(time);
        deadline.Token.Register(Kill);
        return deadline;
    }

    private void Kill()
    {
        try
        {
            process.Kill();
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It has ended already.
        }
    }

    private void Close()
    {
        requests.BaseStream.Dispose();
        replies.Dispose();
        process.Dispose();
    }

    private static string LastWords(StreamReader errors)
    {
        using (errors)
        {
            var start = new char[2000];
            var count = errors.ReadBlock(start);
            errors.BaseStream.CopyTo(Stream.Null);
            return new string(start, 0, count).ReplaceLineEndings(" ");
        }
    }

    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
