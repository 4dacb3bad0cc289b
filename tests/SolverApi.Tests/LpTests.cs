using System.Text;
using static SolverApi.Tests.Answers;

namespace SolverApi.Tests;

public sealed class LpTests(TestServer server) : IClassFixture<TestServer>
{
    [Theory]
    [InlineData("[[1, 1], [1, 3]]")]
    [InlineData("""
        { "rows": 2, "columns": 2, "values": [1, 1, 1, 1, 2], "rowIndex": [1, 0, 0, 1, 1], "columnIndex": [1, 0, 1, 0, 1] }
        """)]
    [InlineData("""{ "rows": 2, "columns": 2, "values": [1, 1, 3, 1], "rowStart": [0, 2, 4], "columnIndex": [0, 1, 1, 0] }""")]
    public async Task Every_form_of_a_matrix_gives_the_solution_and_its_prices(string matrix)
    {
        var job = await server.SolveAsync("lp", Bodies.Text($$"""
            { "sense": "maximize", "objective": [3, 2], "offset": 10, "matrix": {{matrix}},
              "rowUpper": [4, 6], "upper": [3.5, 1e999], "tolerance": 1e-8 }
            """));

        Assert.Equal(("completed", "optimal"), (job.Text("state"), job.Text("status")));
        Assert.Equal(21.5, job.Number("result.objective"), 1e-5);
        Assert.Equal(job.Number("result.objective"), job.Number("progress.objective"));
        Near([3.5, 0.5], job.Numbers("result.x"));
        Near([2, 0], job.Numbers("result.y"));
        Near([1, 0], job.Numbers("result.reducedCosts"));
        Near([4, 5], job.Numbers("result.rowActivity"));
        Assert.Equal(["x0", "x1"], job.Texts("result.variableNames"));
        Assert.InRange(job.Number("result.maxViolation"), 0, 1e-6);
        Assert.NotEmpty(job.Text("method.reason")!);
    }

    [Fact]
    public async Task A_lower_bound_is_zero_when_absent_and_none_when_null()
    {
        var named = await server.SolveAsync("lp", Bodies.Text("""
            { "variables": [{ "name": "free", "cost": 1, "lower": null }, { "name": "plain", "cost": 1 }],
              "constraints": [{ "name": "floor", "terms": { "free": 1 }, "lower": -2 },
                              { "terms": { "plain": 1 }, "lower": -3 }] }
            """));
        var listed = await server.SolveAsync("lp", Bodies.Text("""
            { "objective": [1, 1], "matrix": [[1, 0], [0, 1]], "rowLower": [-2, -3], "lower": [-1e20, 0] }
            """));
        var allFree = await server.SolveAsync("lp", Bodies.Text("""
            { "objective": [1, 1], "matrix": [[1, 0], [0, 1]], "rowLower": -2, "lower": null }
            """));

        Near([-2, 0], [named.Number("result.values.free"), named.Number("result.values.plain")]);
        Assert.Equal(["floor", "r1"], named.Texts("result.rowNames"));
        Near([-2, 0], listed.Numbers("result.x"));
        Near([-2, -2], allFree.Numbers("result.x"));
    }

    [Theory]
    [InlineData("workshop.json", 11.5)]
    [InlineData("transport.mps", 435)]
    [InlineData("workshop.lp", 11.5)]
    public async Task A_model_is_read_however_it_is_encoded_and_sent(string example, double objective)
    {
        var plain = Bodies.ExampleBytes(example);
        var text = Encoding.UTF8.GetString(plain);
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        byte[][] marked = [.. encodings.Select(encoding => (byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)])];
        byte[][] files = [plain, Encoding.Unicode.GetBytes(text), Bodies.Gzipped(plain), Bodies.Gzipped(marked[1]), .. marked];

        var form = Bodies.Form("model", plain);
        var packedForm = new ByteArrayContent(Bodies.Gzipped(await form.ReadAsByteArrayAsync()))
        {
            Headers = { ContentType = form.Headers.ContentType, ContentEncoding = { "gzip" } },
        };
        foreach (var body in files.SelectMany(file => new[] { Bodies.Bare(file), Bodies.Form("model", file) }).Append(packedForm))
            Assert.Equal(objective, (await server.SolveAsync("lp", body)).Number("result.objective"), 1e-4 * objective);
    }

    [Fact]
    public async Task A_setting_works_in_the_query_the_form_and_the_json()
    {
        var model = Bodies.ExampleBytes("diet.json");
        var json = JsonNode.Parse(model)!;
        (json["method"], json["maxIterations"]) = ("pdhg", 3);
        json["parameters"] = new JsonObject { ["tau"] = 0.25, ["average"] = true };
        const string Query = "method=pdhg&maxIterations=3e0&parameters.tau=0.25&parameters.average=true";
        var form = Bodies.Form("model", model,
            ("method", "pdhg"), ("maxIterations", "3"), ("parameters.tau", "0.25"),
            ("parameters.average", "1"), ("tolerance", ""));

        HttpContent[] bodies = [Bodies.Bare(model), form, Bodies.Text($"{json}"), Bodies.Text($"{json}")];
        foreach (var (body, query) in bodies.Zip([Query, "", "", Query]))
        {
            var job = await server.SolveAsync("lp", body, query);
            Assert.Equal(("iteration_limit", "pdhg"), (job.Text("status"), job.Text("method.name")));
            Assert.Equal((0.25, 1), (job.Number("method.parameters.tau"), job.Number("method.parameters.average")));
        }
    }

    [Fact]
    public async Task Integers_are_relaxed_on_request_with_a_warning()
    {
        var job = await server.SolveAsync(
            "lp", Bodies.Text("""{ "variables": [{ "name": "n", "cost": -1, "upper": 1.5, "integer": true }] }"""), "relax");

        Assert.Equal(1.5, job.Number("result.values.n"), 1e-5);
        Assert.Contains("relaxation", Assert.Single(job.Texts("warnings")));
    }

    [Fact]
    public async Task Output_answers_with_the_result_and_names_the_job()
    {
        using var response = await server.PostAsync("lp?output=csv&tolerance=1e-9", Bodies.Example("workshop.json"));
        var job = response.Headers.Location!.ToString();

        Assert.Equal(["optimal"], response.Headers.GetValues("Solver-Status"));
        Assert.Equal("text/csv", response.Content.Headers.ContentType?.MediaType);
        AssertTable(await response.Content.ReadAsStringAsync(), "name,value,reducedCost", ["x0", "x1"], [3.5, 1, 0.5, 0]);
        AssertTable(await server.Http.GetStringAsync($"{job}/result?format=csv&part=dual"),
            "name,shadowPrice,activity", ["r0", "r1"], [2, 4, 0, 5]);
        Near([2, 0], (await server.GetAsync($"{job}/result?part=dual")).Numbers("y"));
        var npy = await server.Http.GetByteArrayAsync($"{job}/result?format=npy");
        Assert.Equal((await server.GetAsync($"{job}/result")).Numbers("x")[1], BitConverter.ToDouble(npy, npy.Length - 8));
        await server.Http.GetAsync($"{job}/result?format=png").IsProblemAsync(422, "json or csv or npy");
    }

    [Fact]
    public async Task An_infeasible_job_is_completed_and_has_no_file_to_give()
    {
        const string Crossed = """{ "objective": [1], "lower": [2], "upper": [1] }""";
        var job = await server.SolveAsync("lp", Bodies.Text(Crossed));
        var file = server.PostAsync("lp?output=csv", Bodies.Text(Crossed));

        Assert.Equal(("completed", "infeasible"), (job.Text("state"), job.Text("status")));
        Assert.Null(job.At("result.objective"));
        Assert.Null(job.At("result.x"));
        Assert.Equal(["infeasible"], (await file).Headers.GetValues("Solver-Status"));
        await file.IsProblemAsync(409, "infeasible");
        await server.PostAsync($"lp?warmStart={job.Text("id")}", Bodies.Text(Crossed)).IsProblemAsync(422, "without a point");
    }

    [Fact]
    public async Task A_start_at_the_solution_saves_the_iterations()
    {
        var cold = await server.SolveAsync("lp", Bodies.Example("diet.json"), "tolerance=1e-9");
        var stated = JsonNode.Parse(Bodies.ExampleBytes("diet.json"))!;
        stated["start"] = new JsonObject { ["x"] = cold.At("result.x")!.DeepClone(), ["y"] = cold.At("result.y")!.DeepClone() };
        var warmStart = $"warmStart={cold.Text("id")}";

        Assert.Equal("iteration_limit", await AfterOneIterationAsync(Bodies.Example("diet.json")));
        Assert.Equal("optimal", await AfterOneIterationAsync(Bodies.Example("diet.json"), warmStart));
        Assert.Equal("optimal", await AfterOneIterationAsync(Bodies.Text($"{stated}")));
        await server.PostAsync($"lp?{warmStart}", Bodies.Example("workshop.json"))
            .IsProblemAsync(422, "shape 3 × 4, but this one is 2 × 2");
        await server.PostAsync($"lp?{warmStart}", Bodies.Text($"{stated}")).IsProblemAsync(422, "not both");
        await server.PostAsync($"denoise?{warmStart}", Bodies.Example("noisy.png")).IsProblemAsync(422, "kind lp");

        async Task<string?> AfterOneIterationAsync(HttpContent body, string query = "") =>
            (await server.SolveAsync("lp", body, $"maxIterations=1&{query}")).Text("status");
    }

    [Fact]
    public async Task Long_vectors_are_left_out_of_the_job_but_not_of_the_result()
    {
        const int Count = 100_001;
        var costs = string.Join(',', Enumerable.Repeat(-1, Count));
        var job = await server.SolveAsync("lp", Bodies.Text($$"""{ "objective": [{{costs}}], "upper": 2 }"""));
        var whole = await server.GetAsync($"{job.Path()}/result");

        Assert.Equal(["basis", "reducedCosts", "variableNames", "x"], job.Texts("result.omitted").Order());
        Assert.False(job["result"]!.AsObject().ContainsKey("x"));
        Near([.. Enumerable.Repeat(2.0, Count)], whole.Numbers("x"));
        Assert.Empty(whole.Texts("omitted"));
    }

    private static void AssertTable(string csv, string header, string[] names, double[] numbers)
    {
        var lines = csv.TrimEnd().Split("\r\n");
        var rows = lines[1..].Select(line => line.Split(',')).ToArray();
        Assert.Equal(header, lines[0]);
        Assert.Equal(names, rows.Select(row => row[0]));
        Near(numbers, [.. rows.SelectMany(row => row[1..]).Select(cell => double.Parse(cell, provider: null))]);
    }
}
