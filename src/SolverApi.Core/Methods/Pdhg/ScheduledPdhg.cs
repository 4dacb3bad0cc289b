namespace SolverApi.Core.Methods;

/// <summary>Feeds a PDHG kernel its steps, several at a time so that it can run them on one tile of the cache.</summary>
/// <param name="next">The step that follows a given one; null where they are all the same.</param>
internal sealed class ScheduledPdhg(SaddleForm form, PdhgStep first, Func<PdhgStep, PdhgStep>? next = null) : IIterate
{
    private readonly IPdhgKernel kernel = form is IFusedPdhgForm { HasFusedPdhg: true } fused ? fused.CreatePdhgKernel() : new PdhgKernel(form);
    private readonly PdhgStep[] batch = new PdhgStep[64];
    private PdhgStep step = first;

    public RealArray X => kernel.X;

    public RealArray Y => kernel.Y;

    public int Batch => kernel.Batch;

    public void Advance(int iterations)
    {
        for (; iterations > 0; iterations -= batch.Length)
        {
            var steps = batch.AsSpan(0, Math.Min(iterations, batch.Length));
            foreach (ref var place in steps)
                (place, step) = (step, next?.Invoke(step) ?? step);
            kernel.Run(steps);
        }
    }
}
