using SolverApi;
using SolverApi.Decoding;
using SolverApi.Highs;

if (args is [DecoderMode.Argument])
    return DecoderMode.Run();
if (args is [HighsMode.Argument, var library])
    return HighsMode.Run(library);

try
{
    await using var server = Server.Build(args);
    await server.RunAsync();
    return 0;
}
catch (IOException error)
{
    // A port or a data directory that cannot be used is the operator's to fix, and needs no stack trace.
    await Console.Error.WriteLineAsync(error.Message);
    return 1;
}
